package org.tiltmap.desktop.start;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.desktop.model.export.Exporter;
import org.tiltmap.layers.input.scenario.PrettyJson;

/** recent.json: the folders that were last opened, the latest first. It is a convenience, so its errors are ignored. */
public record RecentRuns(Path settings) {
    private static final String NAME = "recent.json";
    private static final int FORMAT = 1;
    private static final int MAX_RUNS = 8;

    /** The folders that still hold a run. */
    public List<Path> list() {
        return stored().orElse(List.of()).stream()
                .filter(folder -> Files.isRegularFile(folder.resolve("run.json")))
                .toList();
    }

    /** @return whether it was recorded; a list that a newer Tiltmap wrote is left as it is */
    public boolean add(Path folder) {
        Optional<List<Path>> earlier = stored();
        if (earlier.isEmpty()) {
            return false;
        }
        String json = PrettyJson.text(out -> {
            out.writeStartObject();
            out.writeNumberField("format", FORMAT);
            out.writeArrayFieldStart("runs");
            for (Path run : Stream.concat(Stream.of(folder), earlier.get().stream())
                    .distinct()
                    .limit(MAX_RUNS)
                    .toList()) {
                out.writeString(run.toString());
            }
            out.writeEndArray();
            out.writeEndObject();
        });
        try {
            Exporter.text(json, settings.resolve(NAME));
            return true;
        } catch (BadInputException unwritable) {
            return false;
        }
    }

    /** Empty if its format is a newer one. */
    private Optional<List<Path>> stored() {
        List<Path> folders = new ArrayList<>();
        try {
            JsonNode json = new ObjectMapper().readTree(settings.resolve(NAME).toFile());
            json.path("runs").forEach(run -> folders.add(Path.of(run.asText())));
            return json.path("format").asInt() > FORMAT ? Optional.empty() : Optional.of(folders);
        } catch (IOException | InvalidPathException missingOrDamaged) {
            return Optional.of(List.of());
        }
    }
}
