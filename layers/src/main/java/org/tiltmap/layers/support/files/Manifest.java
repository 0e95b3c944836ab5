package org.tiltmap.layers.support.files;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tiltmap.layers.support.JsonFields;

/** The part of a folder's record, such as run.json, that lists the run's files and their checksums. */
public final class Manifest {
    /** The value of "program" in a record. */
    public static final String PROGRAM = "tiltmap";

    private final Path folder;
    private final List<String> names = new ArrayList<>();
    private final Map<String, String> checksums = new HashMap<>();

    /** Empty if the folder holds no such record of ours. */
    public Manifest(Path folder, String recordName) {
        this.folder = folder;
        if (!Files.isRegularFile(folder.resolve(recordName))) {
            return;
        }
        try {
            JsonNode run =
                    new ObjectMapper().readTree(folder.resolve(recordName).toFile());
            if (run.path("program").asText().equals(PROGRAM)) {
                for (String name : JsonFields.readTexts(run, "files")) {
                    if (Staging.isPlain(name)) {
                        names.add(name);
                    }
                    if (run.path("checksums").has(name)) {
                        checksums.put(name, run.path("checksums").get(name).asText());
                    }
                }
                names.add(recordName);
            }
        } catch (IOException notOurs) {
            return;
        }
    }

    /** Writes the list into a record, once the staged files are complete. */
    static void write(List<String> names, Staging staging, JsonGenerator out) throws IOException {
        JsonFields.writeTexts("files", names, out);
        out.writeObjectFieldStart("checksums");
        for (String name : names) {
            Optional<String> checksum = staging.checksum(name);
            if (checksum.isPresent()) {
                out.writeStringField(name, checksum.get());
            }
        }
        out.writeEndObject();
    }

    /** The run's files, including the record itself. */
    public List<String> names() {
        return List.copyOf(names);
    }

    /** The files that are no longer as the run left them. */
    public List<String> edited() {
        return names.stream().filter(this::isEdited).toList();
    }

    private boolean isEdited(String name) {
        String written = checksums.get(name);
        try {
            return written != null
                    && Files.isRegularFile(folder.resolve(name))
                    && !Checksum.of(folder.resolve(name)).equals(written);
        } catch (IOException unreadable) {
            return true;
        }
    }
}
