package org.tiltmap.desktop.model.request;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.layers.input.scenario.PrettyJson;
import org.tiltmap.layers.store.TableOptionsJson;

/** Reads and writes window.json, which records the sites file that was chosen with a run. */
public final class SitesLink {
    private static final String NAME = "window.json";
    private static final int FORMAT = 1;

    private SitesLink() {}

    public static Optional<SitesFile> read(Path folder) {
        JsonNode link = readOwn(folder.resolve(NAME));
        if (link.path("format").asInt() != FORMAT || !link.hasNonNull("sites")) {
            return Optional.empty();
        }
        Path sites = Path.of(link.path("sites").asText());
        try {
            return Optional.of(new SitesFile(sites, TableOptionsJson.read(link)));
        } catch (IllegalArgumentException e) {
            String problem = NAME + " names the unknown encoding " + link.path("encoding");
            throw new BadInputException(problem + ". Delete that file, and add the sites again.", e);
        }
    }

    static void write(Path folder, @Nullable SitesFile sites) {
        Path file = folder.resolve(NAME);
        if (Files.exists(file) && readOwn(file).isEmpty()) {
            if (sites == null) {
                return;
            }
            throw new BadInputException("The map is made, but its sites cannot be recorded, since " + file
                    + " is not Tiltmap's. Open the run, and add the sites there.");
        }
        if (sites == null) {
            Uncheck.run(() -> Files.deleteIfExists(file));
            return;
        }
        String json = PrettyJson.text(out -> {
            out.writeStartObject();
            out.writeNumberField("format", FORMAT);
            out.writeStringField("program", "tiltmap");
            out.writeStringField("sites", sites.path().toAbsolutePath().toString());
            TableOptionsJson.write(sites.options(), out);
            out.writeEndObject();
        });
        Uncheck.run(() -> Files.writeString(file, json));
    }

    /** Empty if the file is missing or another program's. */
    private static JsonNode readOwn(Path file) {
        ObjectMapper json = new ObjectMapper();
        try {
            JsonNode link = json.readTree(file.toFile());
            return link.path("program").asText().equals("tiltmap") ? link : json.createObjectNode();
        } catch (IOException unreadable) {
            return json.createObjectNode();
        }
    }
}
