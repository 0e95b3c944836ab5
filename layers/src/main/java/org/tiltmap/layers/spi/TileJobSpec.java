package org.tiltmap.layers.spi;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.List;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.layers.input.scenario.PrettyJson;
import org.tiltmap.layers.input.scenario.ScenarioJson;
import org.tiltmap.layers.store.InputFile;
import org.tiltmap.layers.store.MapSpec;
import org.tiltmap.layers.store.MapSpecJson;
import org.tiltmap.layers.store.TileStore;

/**
 * All that another machine needs to compute a map's tiles and deliver them.
 *
 * @param inputs the files that the map reads, with their hashes at the start of the run
 */
public record TileJobSpec(MapSpec spec, Scenario scenario, List<InputFile> inputs, TileStore store) {
    public static TileJobSpec parse(String json) {
        try {
            JsonNode job = new ObjectMapper().readTree(json);
            return new TileJobSpec(
                    MapSpecJson.read(job.path("order")),
                    ScenarioJson.parse(
                            "the run's scenario", job.path("scenario").asText()),
                    InputFile.read(job),
                    new TileStore(Path.of(job.path("store").asText())));
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException(e);
        }
    }

    public String json() {
        return PrettyJson.text(out -> {
            out.writeStartObject();
            out.writeFieldName("order");
            MapSpecJson.write(spec.withAbsolutePaths(), out);
            out.writeStringField("scenario", ScenarioJson.text(ScenarioJson.withAbsolutePaths(scenario, Path.of(""))));
            InputFile.write(inputs, out);
            out.writeStringField("store", store.folder().toString());
            out.writeEndObject();
        });
    }
}
