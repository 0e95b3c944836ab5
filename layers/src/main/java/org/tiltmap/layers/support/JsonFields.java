package org.tiltmap.layers.support;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The optional fields and the lists of text in run.json and files like it. */
public final class JsonFields {
    private JsonFields() {}

    /** Leaves the field out if the value is null. */
    public static void writeText(String name, @Nullable Object value, JsonGenerator out) throws IOException {
        if (value != null) {
            out.writeStringField(name, value.toString());
        }
    }

    public static void writeTexts(String name, List<String> texts, JsonGenerator out) throws IOException {
        out.writeFieldName(name);
        out.writeArray(texts.toArray(String[]::new), 0, texts.size());
    }

    /** Null if the field is missing or null. */
    public static <T> @Nullable T read(JsonNode object, String name, Function<String, T> parse) {
        return object.hasNonNull(name) ? parse.apply(object.path(name).asText()) : null;
    }

    public static List<String> readTexts(JsonNode object, String name) {
        List<String> texts = new ArrayList<>();
        object.path(name).forEach(text -> texts.add(text.asText()));
        return texts;
    }
}
