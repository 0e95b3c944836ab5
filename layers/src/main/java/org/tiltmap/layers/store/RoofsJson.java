package org.tiltmap.layers.store;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.layers.input.climate.ClimateChoices;
import org.tiltmap.layers.input.scenario.PrettyJson;
import org.tiltmap.layers.support.JsonFields;
import org.tiltmap.layers.support.web.OnlinePaths;

/**
 * What a run on roofs keeps besides its tables.
 *
 * @param answer the sentences of the report's summary
 */
public record RoofsJson(RoofsSpec spec, List<String> answer) {
    public static final String NAME = RunKind.ROOFS.layerFile("roofs.json");
    private static final int FORMAT = 1;

    public static RoofsJson read(StoredRun run) {
        Path file = run.folder().resolve(NAME);
        try {
            JsonNode json = new ObjectMapper().readTree(Files.readString(file));
            if (json.path("format").asInt() != FORMAT) {
                throw new IOException("unknown format");
            }
            RoofsSpec spec = new RoofsSpec(
                    Path.of(json.required("dsm").asText()),
                    Path.of(json.required("buildings").asText()),
                    JsonFields.read(json, "canopy", Path::of),
                    JsonFields.read(json, "dem", Path::of),
                    JsonFields.read(json, "regions", Path::of),
                    json.required("climate").asText(),
                    JsonFields.read(json, "name_field", text -> text),
                    TableOptionsJson.read(json),
                    JsonFields.read(json, "to_crs", text -> text));
            return new RoofsJson(spec, JsonFields.readTexts(json, "answer"));
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInputException(file + " is missing or damaged. Assess the roofs again.", e);
        }
    }

    /** With absolute paths, since the reader may have another working folder. */
    public String text() {
        return PrettyJson.text(out -> {
            out.writeStartObject();
            out.writeNumberField("format", FORMAT);
            write("dsm", spec.dsm(), out);
            write("buildings", spec.buildings(), out);
            write("canopy", spec.canopy(), out);
            write("dem", spec.dem(), out);
            write("regions", spec.regions(), out);
            JsonFields.writeText("climate", ClimateChoices.absolute(spec.climate()), out);
            JsonFields.writeText("name_field", spec.nameField(), out);
            TableOptionsJson.write(spec.table(), out);
            JsonFields.writeText("to_crs", spec.toCrs(), out);
            JsonFields.writeTexts("answer", answer, out);
            out.writeEndObject();
        });
    }

    private static void write(String name, @Nullable Path file, JsonGenerator out) throws IOException {
        JsonFields.writeText(name, file == null ? null : OnlinePaths.absolute(file), out);
    }
}
