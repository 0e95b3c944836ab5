package org.tiltmap.layers.input.model;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.format.text.InputLimits;
import org.tiltmap.layers.format.text.TextFile;
import org.tiltmap.layers.input.scenario.PrettyJson;

/** What all saved models share: a format's name and version, and fields that must be there. */
public final class ModelJson {
    private static final int VERSION = 1;

    private ModelJson() {}

    /** Whether a file is a model that Tiltmap saved in some format. */
    public static boolean isSaved(Path file, String format) {
        try {
            return read(file, format, new Notices(), root -> true);
        } catch (BadInputException other) {
            return false;
        }
    }

    static String text(String format, PrettyJson.Content fields) {
        return PrettyJson.text(out -> {
            out.writeStartObject();
            out.writeStringField("format", format);
            out.writeNumberField("format_version", VERSION);
            fields.write(out);
            out.writeEndObject();
        });
    }

    /** @param reader throws {@link IllegalArgumentException} for fields that are missing or make no sense */
    static <T> T read(Path file, String format, Notices notices, Function<JsonNode, T> reader) {
        String name = TextFile.nameOf(file);
        try {
            JsonNode root = new ObjectMapper(JsonFactory.builder()
                            .streamReadConstraints(InputLimits.jsonConstraints())
                            .build())
                    .readTree(TextFile.read(file, null, notices));
            if (!root.path("format").asText().equals(format)) {
                throw new BadInputException(name + " is not a " + format + " file. Give one that Tiltmap saved.");
            }
            if (number(root, "format_version") != VERSION) {
                throw new BadInputException(name + " has format version " + Text.number(number(root, "format_version"))
                        + ", and this Tiltmap reads version " + VERSION + ". Update Tiltmap, or fit the model again.");
            }
            return reader.apply(root);
        } catch (JsonProcessingException e) {
            throw new BadInputException(name + " is not JSON, or is cut short. Fit the model again.", e);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(name + " is damaged: " + e.getMessage() + ". Fit the model again.", e);
        }
    }

    static double number(JsonNode parent, String field) {
        JsonNode value = parent.path(field);
        if (!value.isNumber() || !Double.isFinite(value.asDouble())) {
            throw new IllegalArgumentException(field + " is missing or not a number");
        }
        return value.asDouble();
    }

    static List<JsonNode> list(JsonNode parent, String field) {
        if (!parent.path(field).isArray()) {
            throw new IllegalArgumentException("the list " + field + " is missing");
        }
        List<JsonNode> items = new ArrayList<>();
        parent.path(field).forEach(items::add);
        return items;
    }

    /** JSON has no NaN, so what is undefined is null. */
    static void write(JsonGenerator out, String field, double value) throws IOException {
        if (Double.isFinite(value)) {
            out.writeNumberField(field, value);
        } else {
            out.writeNullField(field);
        }
    }
}
