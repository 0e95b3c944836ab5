package org.tiltmap.layers.store;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tiltmap.layers.catalogue.Catalogue;

/** A {@link MapSpec} as JSON, for run.json and for the machines of a cluster. */
public final class MapSpecJson {
    private MapSpecJson() {}

    public static void write(MapSpec spec, JsonGenerator out) throws IOException {
        SitingFiles siting = spec.siting();
        out.writeStartObject();
        field("dem", spec.dem(), out);
        field("cell_size", spec.cellSize(), out);
        field("bbox", spec.bbox(), out);
        field("climate", spec.climate(), out);
        field("layers", spec.layerNames(), out);
        field("regions", siting.regions(), out);
        field("name_field", siting.nameField(), out);
        TableOptionsJson.write(siting.table(), out);
        RunRecord.write("exclude", siting.exclusions(), out);
        out.writeEndObject();
    }

    public static MapSpec read(JsonNode spec) {
        return new MapSpec(
                field(spec, "dem", Path::of),
                field(spec, "cell_size", text -> text),
                field(spec, "bbox", text -> text),
                spec.path("climate").asText(),
                Catalogue.select(spec.path("layers").asText()),
                new SitingFiles(
                        field(spec, "regions", Path::of),
                        field(spec, "name_field", text -> text),
                        TableOptionsJson.read(spec),
                        RunRecord.texts(spec.path("exclude"))));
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
