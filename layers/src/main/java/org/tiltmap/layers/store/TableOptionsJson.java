package org.tiltmap.layers.store;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.support.JsonFields;

/** How a table was read, as fields of a JSON object. */
public final class TableOptionsJson {
    private TableOptionsJson() {}

    public static void write(TableOptions options, JsonGenerator out) throws IOException {
        JsonFields.writeText("encoding", options.encoding(), out);
        JsonFields.writeText("crs", options.crs(), out);
        JsonFields.writeText("table_layer", options.layer(), out);
        out.writeBooleanField("skip_bad_rows", options.skipBadRows());
    }

    /** @throws IllegalArgumentException if this Java lacks the encoding */
    public static TableOptions read(JsonNode object) {
        return new TableOptions(
                JsonFields.read(object, "encoding", Charset::forName),
                JsonFields.read(object, "crs", text -> text),
                JsonFields.read(object, "table_layer", text -> text),
                object.path("skip_bad_rows").asBoolean());
    }
}
