package org.tiltmap.layers.store;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tiltmap.core.support.Text;

/** A warning that a report gives beside its answer. run.json keeps it, so that the window gives the same. */
public record Caveat(Kind kind, String text) {
    public enum Kind {
        NO_GRID,
        SEARCH_ZONES,
        NO_EXCLUSIONS,
        OTHER_LAND_USE,
        STEEP_LAND,
        TRACKERS_REPLACED,
        PARTIAL_COVER,
        ROOFS,
        SURFACE_MODEL,
        ROW_SHADING,
        CLIMATE,
        PLACEHOLDERS
    }

    private static final String FIELD = "warnings";

    /** Kinds that a later version has added are left out. */
    static List<Caveat> read(JsonNode run) {
        List<Caveat> caveats = new ArrayList<>();
        for (JsonNode caveat : run.path(FIELD)) {
            Arrays.stream(Kind.values())
                    .filter(kind -> Text.word(kind).equals(caveat.path("kind").asText()))
                    .forEach(kind ->
                            caveats.add(new Caveat(kind, caveat.path("text").asText())));
        }
        return caveats;
    }

    static void write(List<Caveat> caveats, JsonGenerator out) throws IOException {
        out.writeArrayFieldStart(FIELD);
        for (Caveat caveat : caveats) {
            out.writeStartObject();
            out.writeStringField("kind", Text.word(caveat.kind()));
            out.writeStringField("text", caveat.text());
            out.writeEndObject();
        }
        out.writeEndArray();
    }
}
