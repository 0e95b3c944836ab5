package org.tiltmap.layers.store;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tiltmap.layers.catalogue.Catalogue;

/** An order as JSON, for run.json and for the machines of a cluster. */
public final class MapSpecJson {
    private MapSpecJson() {}

    public static void write(MapSpec order, JsonGenerator out) throws IOException {
        SitingFiles siting = order.siting();
        out.writeStartObject();
        field("dem", order.dem(), out);
        field("cell_size", order.cellSize(), out);
        field("bbox", order.bbox(), out);
        field("climate", order.climate(), out);
        field("layers", order.layerNames(), out);
        field("regions", siting.regions(), out);
        field("name_field", siting.nameField(), out);
        TableOptionsJson.write(siting.table(), out);
        RunRecord.write("exclude", siting.exclusions(), out);
        out.writeEndObject();
    }

    public static MapSpec read(JsonNode order) {
        return new MapSpec(
                field(order, "dem", Path::of),
                field(order, "cell_size", text -> text),
                field(order, "bbox", text -> text),
                order.path("climate").asText(),
                Catalogue.select(order.path("layers").asText()),
                new SitingFiles(
                        field(order, "regions", Path::of),
                        field(order, "name_field", text -> text),
                        TableOptionsJson.read(order),
                        RunRecord.texts(order.path("exclude"))));
    }

    static void field(String name, @Nullable Object value, JsonGenerator out) throws IOException {
        if (value != null) {
            out.writeStringField(name, value.toString());
        }
    }

    static <T> @Nullable T field(JsonNode object, String name, Function<String, T> read) {
        return object.hasNonNull(name) ? read.apply(object.path(name).asText()) : null;
    }
}
