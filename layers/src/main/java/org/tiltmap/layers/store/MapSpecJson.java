package org.tiltmap.layers.store;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.support.JsonFields;
import org.tiltmap.layers.support.web.OnlinePaths;

/** A {@link MapSpec} as JSON, for run.json and for the machines of a cluster. */
public final class MapSpecJson {
    private MapSpecJson() {}

    public static void write(MapSpec spec, JsonGenerator out) throws IOException {
        SitingFiles siting = spec.siting();
        out.writeStartObject();
        JsonFields.writeText("dem", spec.dem() == null ? null : OnlinePaths.text(spec.dem()), out);
        JsonFields.writeText("cell_size", spec.cellSize(), out);
        JsonFields.writeText("bbox", spec.bbox(), out);
        JsonFields.writeText("climate", spec.climate(), out);
        JsonFields.writeText("layers", spec.layerNames(), out);
        JsonFields.writeText("area", siting.area(), out);
        JsonFields.writeText("regions", siting.regions(), out);
        JsonFields.writeText("name_field", siting.nameField(), out);
        TableOptionsJson.write(siting.table(), out);
        JsonFields.writeTexts("exclude", siting.exclusions(), out);
        if (siting.kind() == RunKind.PLAN) {
            out.writeBooleanField("plan", true);
        }
        JsonFields.writeText("to_crs", siting.toCrs(), out);
        out.writeEndObject();
    }

    public static MapSpec read(JsonNode spec) {
        return new MapSpec(
                JsonFields.read(spec, "dem", OnlinePaths::of),
                JsonFields.read(spec, "cell_size", text -> text),
                JsonFields.read(spec, "bbox", text -> text),
                spec.path("climate").asText(),
                Catalogue.select(spec.path("layers").asText()),
                new SitingFiles(
                        JsonFields.read(spec, "regions", Path::of),
                        JsonFields.read(spec, "name_field", text -> text),
                        TableOptionsJson.read(spec),
                        JsonFields.readTexts(spec, "exclude"),
                        spec.path("plan").asBoolean() ? RunKind.PLAN : RunKind.MAP,
                        JsonFields.read(spec, "to_crs", text -> text),
                        JsonFields.read(spec, "area", text -> text)));
    }
}
