package org.tiltmap.layers.store;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import org.tiltmap.layers.format.table.TableOptions;

/** How a table was read, as fields of a JSON object. */
public final class TableOptionsJson {
    private TableOptionsJson() {}

    public static void write(TableOptions options, JsonGenerator out) throws IOException {
        MapSpecJson.field("encoding", options.encoding(), out);
        MapSpecJson.field("crs", options.crs(), out);
        MapSpecJson.field("table_layer", options.layer(), out);
        out.writeBooleanField("skip_bad_rows", options.skipBadRows());
    }

    /** @throws IllegalArgumentException if this Java lacks the encoding */
    public static TableOptions read(JsonNode object) {
        return new TableOptions(
                MapSpecJson.field(object, "encoding", Charset::forName),
                MapSpecJson.field(object, "crs", text -> text),
                MapSpecJson.field(object, "table_layer", text -> text),
                object.path("skip_bad_rows").asBoolean());
    }
}
