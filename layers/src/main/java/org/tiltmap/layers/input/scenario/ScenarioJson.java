package org.tiltmap.layers.input.scenario;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tiltmap.core.scenario.Domain;
import org.tiltmap.core.scenario.Key;
import org.tiltmap.core.scenario.Preset;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Setting;
import org.tiltmap.layers.format.text.InputLimits;
import org.tiltmap.layers.format.text.TextFile;
import org.tiltmap.layers.support.web.OnlinePaths;

/** A scenario as JSON: dotted keys or nested objects, with comments allowed. A run.json is read as its scenario. */
public final class ScenarioJson {
    public static final int FORMAT = 1;

    private static final JsonFactory JSON = JsonFactory.builder()
            .streamReadConstraints(InputLimits.jsonConstraints())
            .enable(
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_YAML_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();
    private static final String IN_RUN = "scenario.";

    private record Entry(String name, String text, boolean isNull, int line) {}

    private ScenarioJson() {}

    public static Scenario read(Path file, Notices notices) {
        return read(file, Scenario.DEFAULT, notices);
    }

    /** A base scenario with the keys of a file applied. A relative path in the file starts at the file's folder. */
    public static Scenario read(Path file, Scenario base, Notices notices) {
        Scenario read =
                parse(file.toString(), TextFile.read(file, null, notices), withAbsolutePaths(base, Path.of("")));
        return withAbsolutePaths(read, file.toAbsolutePath().resolveSibling(""));
    }

    /** Whether a key's value is a path, and not the name of a preset or a column. */
    public static boolean namesFile(Scenario scenario, Key<?> key) {
        return key.mayNameFile()
                && scenario.text(key).chars().anyMatch(letter -> letter == '.' || letter == '/' || letter == '\\');
    }

    /** A bare word is never opened as a file, since a server accepts such values unchecked, as names of presets. */
    public static Path path(Scenario scenario, Key<?> key) {
        String given = scenario.text(key);
        if (!namesFile(scenario, key)) {
            throw new BadInputException(key.name() + " cannot be \"" + given + "\". Give " + key.accepted()
                    + ". For a file with no extension, write ./" + given + ".");
        }
        return OnlinePaths.of(given);
    }

    /** The same scenario with every relative path made absolute from a folder. */
    public static Scenario withAbsolutePaths(Scenario scenario, Path folder) {
        Scenario absolute = scenario;
        for (Key<?> key : Scenario.keys()) {
            if (namesFile(scenario, key) && !OnlinePaths.isAddress(scenario.text(key))) {
                absolute = absolute.with(key.name(), resolved(folder, key, scenario.text(key)));
            }
        }
        return absolute;
    }

    private static String resolved(Path folder, Key<?> key, String name) {
        try {
            return folder.resolve(name).toAbsolutePath().toString();
        } catch (InvalidPathException e) {
            throw new BadInputException(
                    key.name() + " is \"" + InputLimits.excerpt(name)
                            + "\", which is not a file name. In a path, write / for each backslash.",
                    e);
        }
    }

    /** Reads JSON text. Messages refer to it by the name of its source. */
    public static Scenario parse(String source, String json) {
        return parse(source, json, Scenario.DEFAULT);
    }

    private static Scenario parse(String source, String json, Scenario base) {
        List<Entry> entries = new ArrayList<>();
        try (JsonParser parser = JSON.createParser(json)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new BadInputException(Message.of(source + " is not a JSON object.")
                        .remedy("For a scenario to start from, see ", Setting.KEY_LIST, "."));
            }
            collect(parser, "", entries);
            if (parser.nextToken() != null) {
                throw new BadInputException(source + " goes on after its closing brace, at line "
                        + parser.currentLocation().getLineNr() + ". Put all keys in one object.");
            }
        } catch (JsonProcessingException e) {
            String line =
                    e.getLocation() == null ? "" : " line " + e.getLocation().getLineNr();
            String reason = e.getOriginalMessage().replaceAll("(?s)\\s*\\(start marker.*|, from `[^`]*`", "");
            String hint = json.indexOf('\\') < 0 ? "" : ". In a path, write / for each backslash";
            Message problem = Message.of(source + line + " is not valid JSON: " + reason + hint + ".");
            throw new BadInputException(problem.remedy("For a valid scenario, see ", Setting.KEY_LIST, "."), e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        boolean run = entries.stream().anyMatch(entry -> entry.name().equals(IN_RUN + "format"));
        Scenario scenario = base;
        Set<String> seen = new HashSet<>();
        // The file's other keys overrule its preset, wherever that stands.
        entries.sort(Comparator.comparing(entry -> !entry.name().equals(Preset.KEY)));
        for (Entry entry : entries) {
            if (!run || entry.name().startsWith(IN_RUN)) {
                try {
                    String name = run ? entry.name().substring(IN_RUN.length()) : entry.name();
                    // A stored run may hold null for a label that was typed as none.
                    if (entry.isNull() && !run) {
                        refuseNull(name);
                    }
                    scenario = with(scenario, name, entry.text(), seen);
                } catch (BadInputException e) {
                    throw e.withContext(source + " line " + entry.line() + ": ");
                }
            }
        }
        return scenario;
    }

    public static String text(Scenario scenario) {
        return PrettyJson.text(out -> write(scenario, out));
    }

    public static void write(Scenario scenario, JsonGenerator out) throws IOException {
        out.writeStartObject();
        out.writeNumberField("format", FORMAT);
        for (Key<?> key : Scenario.keys()) {
            String text = scenario.text(key);
            out.writeFieldName(key.name());
            if (text.equalsIgnoreCase(Key.NONE) && mayBeNull(key)) {
                out.writeNull();
            } else if (isWrittenAsNumber(key, text)) {
                out.writeNumber(new BigDecimal(text).toPlainString());
            } else {
                out.writeString(text);
            }
        }
        out.writeEndObject();
    }

    private static Scenario with(Scenario scenario, String name, String text, Set<String> seen) {
        if (!seen.add(name)) {
            throw new BadInputException(name + " is given twice. Keep one.");
        }
        if (!name.equals("format")) {
            return scenario.with(name, text);
        }
        if (!Key.isNumber(text) || Double.parseDouble(text) != FORMAT) {
            throw new BadInputException("format " + text + " is not known to this version, which reads format " + FORMAT
                    + ". Use a newer Tiltmap.");
        }
        return scenario;
    }

    /** A label such as 1e5 or 007 must read back as it was typed. */
    private static boolean isWrittenAsNumber(Key<?> key, String text) {
        return Key.isNumber(text)
                && !text.matches("0\\d+")
                && (key.domain() instanceof Domain.Range
                        || new BigDecimal(text).toPlainString().equals(text));
    }

    private static void refuseNull(String name) {
        for (Key<?> key : Scenario.keys()) {
            if (key.name().equals(name) && !mayBeNull(key)) {
                throw new BadInputException(name + " cannot be null. Give " + key.accepted()
                        + ", or leave the key out to keep its default, " + key.defaultText() + ".");
            }
        }
    }

    /** Null stands for none, where that switches something off. In free text it would be taken as a word. */
    private static boolean mayBeNull(Key<?> key) {
        try {
            Object value = key.reader().apply(Key.NONE);
            return !(value instanceof String && key.domain() instanceof Domain.FreeText);
        } catch (IllegalArgumentException refused) {
            return false;
        }
    }

    private static void collect(JsonParser parser, String prefix, List<Entry> entries) throws IOException {
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = prefix + parser.currentName();
            JsonToken value = parser.nextToken();
            int line = parser.currentTokenLocation().getLineNr();
            if (value == JsonToken.START_OBJECT) {
                collect(parser, name + ".", entries);
            } else {
                String text = value == JsonToken.START_ARRAY ? list(parser) : parser.getText();
                entries.add(new Entry(
                        name, value == JsonToken.VALUE_NULL ? Key.NONE : text, value == JsonToken.VALUE_NULL, line));
            }
        }
    }

    /** A list as a key's text: commas between its items, and semicolons between the rows of a matrix. */
    private static String list(JsonParser parser) throws IOException {
        StringBuilder text = new StringBuilder();
        for (JsonToken item = parser.nextToken(); item != JsonToken.END_ARRAY; item = parser.nextToken()) {
            boolean row = item == JsonToken.START_ARRAY;
            text.append(text.isEmpty() ? "" : row ? ";" : ",").append(row ? list(parser) : parser.getText());
            parser.skipChildren();
        }
        return text.toString();
    }
}
