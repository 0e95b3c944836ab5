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
 * @param inputs what the order reads, as the run found it
 */
public record TileJobSpec(MapSpec order, Scenario scenario, List<InputFile> inputs, TileStore store) {
    public static TileJobSpec parse(String json) {
        try {
            JsonNode ticket = new ObjectMapper().readTree(json);
            return new TileJobSpec(
                    MapSpecJson.read(ticket.path("order")),
                    ScenarioJson.parse(
                            "the run's scenario", ticket.path("scenario").asText()),
                    InputFile.read(ticket),
                    new TileStore(Path.of(ticket.path("store").asText())));
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException(e);
        }
    }

    public String json() {
        return PrettyJson.text(out -> {
            out.writeStartObject();
            out.writeFieldName("order");
            MapSpecJson.write(order.anchored(), out);
            out.writeStringField("scenario", ScenarioJson.text(ScenarioJson.anchored(scenario, Path.of(""))));
            InputFile.write(inputs, out);
            out.writeStringField("store", store.folder().toString());
            out.writeEndObject();
        });
    }
}
