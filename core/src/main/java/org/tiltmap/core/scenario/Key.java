package org.tiltmap.core.scenario;

import java.util.function.Function;
import java.util.regex.Pattern;
import org.tiltmap.core.support.Term;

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
}
