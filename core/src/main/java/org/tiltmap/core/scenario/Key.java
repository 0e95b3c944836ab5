package org.tiltmap.core.scenario;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.tiltmap.core.support.Term;
import org.tiltmap.core.support.Text;

/**
 * One assumption: its name, topic, default and meaning, and how its text is read.
 *
 * @param reader throws {@link IllegalArgumentException} for text that is not in the domain
 */
public record Key<T>(
        KeyGroup group, String name, String defaultText, Domain domain, String meaning, Function<String, T> reader) {
    /** The text of an optional key that is not set. */
    public static final String NONE = "none";

    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d+)([eE][-+]?\\d{1,3})?");

    static Key<Double> number(
            KeyGroup group, String name, double byDefault, double min, double max, String unit, String meaning) {
        return new Key<>(
                group,
                name,
                Text.number(byDefault),
                new Domain.Range(min, max, unit, false),
                meaning,
                text -> decimal(text, min, Math.min(max, 1e15)));
    }

    static Key<Double> money(KeyGroup group, String name, double byDefault, String unit, String meaning) {
        return number(group, name, byDefault, 0, Double.POSITIVE_INFINITY, unit, meaning);
    }

    static Key<Integer> whole(KeyGroup group, String name, int byDefault, int min, int max, String meaning) {
        return new Key<>(
                group, name, String.valueOf(byDefault), new Domain.Range(min, max, "", true), meaning, text -> {
                    double value = decimal(text, min, max);
                    if (value != Math.rint(value)) {
                        throw new IllegalArgumentException(text);
                    }
                    return (int) value;
                });
    }

    static <E extends Enum<E>> Key<E> choice(KeyGroup group, String name, E byDefault, String meaning) {
        return choice(
                group, name, byDefault, List.of(byDefault.getDeclaringClass().getEnumConstants()), Text::word, meaning);
    }

    static <T> Key<T> choice(
            KeyGroup group, String name, T byDefault, List<T> all, Function<T, String> word, String meaning) {
        return new Key<>(
                group,
                name,
                word.apply(byDefault),
                new Domain.Choice(all.stream().map(word).toList()),
                meaning,
                text -> all.stream()
                        .filter(each -> word.apply(each).equalsIgnoreCase(text.replace('_', '-')))
                        .findFirst()
                        .orElseThrow(IllegalArgumentException::new));
    }

    static Key<String> text(KeyGroup group, String name, String byDefault, int maxLength, String meaning) {
        return new Key<>(group, name, byDefault, new Domain.FreeText(maxLength), meaning, text -> {
            if (text.isEmpty() || text.length() > maxLength || text.chars().anyMatch(Character::isISOControl)) {
                throw new IllegalArgumentException(text);
            }
            return text;
        });
    }

    /** An optional key whose text is used as it is. */
    static Key<Optional<String>> name(KeyGroup group, String name, Domain domain, String meaning) {
        return new Key<>(group, name, "", domain, meaning, Function.<String>identity()).optional();
    }

    static Key<Optional<String>> file(KeyGroup group, String name, String otherValues, String meaning) {
        return name(group, name, new Domain.File("a file" + otherValues), meaning);
    }

    /** The values that it takes, in words. */
    public String accepted() {
        return domain.inWords() + (defaultText.equals(NONE) ? ", or none" : "");
    }

    /** Empty if it has none. */
    public String unit() {
        return domain instanceof Domain.Range range ? range.unit() : "";
    }

    public boolean mayNameFile() {
        return domain instanceof Domain.File;
    }

    /** Whether a run's stored yields become invalid when it changes. */
    public boolean changesYields() {
        return group.stage == KeyGroup.Stage.YIELD;
    }

    /** This key in a remedy. */
    public Term term() {
        return term("");
    }

    /** This key with a value, in a remedy. */
    public Term term(String value) {
        return new Term.ScenarioKey(name, value);
    }

    static double decimal(String text, double min, double max) {
        double value = isNumber(text) ? Double.parseDouble(text) : Double.NaN;
        if (!(value >= min && value <= max)) {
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
                group,
                name,
                NONE,
                domain,
                meaning,
                text -> text.equalsIgnoreCase(NONE) ? Optional.empty() : Optional.of(reader.apply(text)));
    }
}
