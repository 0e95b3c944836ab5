package org.tiltmap.core.scenario;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tiltmap.core.support.Term;
import org.tiltmap.core.support.Text;

/**
 * One assumption: its name, meaning, default and how its text is read.
 *
 * @param reader throws {@link IllegalArgumentException} for text that is not among the accepted values
 */
public record Key<T>(String name, String defaultText, String accepted, String meaning, Function<String, T> reader) {
    /** The text of an optional key that is not set. */
    public static final String NONE = "none";

    private static final String FILE = "a file";
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d+)([eE][-+]?\\d{1,3})?");

    static Key<Double> number(String name, double byDefault, double least, double most, String unit, String meaning) {
        return new Key<>(
                name,
                Text.number(byDefault),
                (Text.number(least) + " to " + Text.number(most) + " " + unit).strip(),
                meaning,
                text -> decimal(text, least, most));
    }

    static Key<Integer> whole(String name, int byDefault, int least, int most, String meaning) {
        return new Key<>(name, String.valueOf(byDefault), "a whole number, " + least + " to " + most, meaning, text -> {
            double value = decimal(text, least, most);
            if (value != Math.rint(value)) {
                throw new IllegalArgumentException(text);
            }
            return (int) value;
        });
    }

    static <E extends Enum<E>> Key<E> choice(String name, E byDefault, String meaning) {
        List<E> all = List.of(byDefault.getDeclaringClass().getEnumConstants());
        return new Key<>(
                name,
                Text.word(byDefault),
                all.stream().map(Text::word).collect(Collectors.joining(", ")),
                meaning,
                text -> all.stream()
                        .filter(each -> Text.word(each).equalsIgnoreCase(text.replace('_', '-')))
                        .findFirst()
                        .orElseThrow(IllegalArgumentException::new));
    }

    /** A key whose value may be the path of a file. */
    static Key<Optional<String>> file(String name, String otherValues, String meaning) {
        return new Key<>(name, "", FILE + otherValues, meaning, Function.<String>identity()).optional();
    }

    /** Whether a run may open the value as a path, which a host must not do for a request. */
    public boolean mayNameFile() {
        return accepted.startsWith(FILE);
    }

    static double decimal(String text, double least, double most) {
        double value = isNumber(text) ? Double.parseDouble(text) : Double.NaN;
        if (!(value >= least && value <= most)) {
            throw new IllegalArgumentException(text);
        }
        return value;
    }

    public static boolean isNumber(String text) {
        return DECIMAL.matcher(text).matches();
    }

    /** The same key, unset by default. */
    Key<Optional<T>> optional() {
        return new Key<>(
                name,
                NONE,
                accepted + ", or none",
                meaning,
                text -> text.equalsIgnoreCase(NONE) ? Optional.empty() : Optional.of(reader.apply(text)));
    }

    /** This key in a remedy. */
    public Term term() {
        return term("");
    }

    /** This key with a value, in a remedy. */
    public Term term(String value) {
        return new Term.ScenarioKey(name, value);
    }
}
