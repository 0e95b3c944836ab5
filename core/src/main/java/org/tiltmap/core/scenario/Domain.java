package org.tiltmap.core.scenario;

import java.util.List;
import java.util.stream.IntStream;
import org.tiltmap.core.support.Text;

/** The values that a key takes. Forms choose their controls from it. */
public sealed interface Domain {
    String inWords();

    /**
     * @param max infinite for amounts of money
     * @param word what may stand in place of a number; empty if nothing may
     */
    record Range(double min, double max, String unit, boolean whole, String word) implements Domain {
        Range(double min, double max, String unit, boolean whole) {
            this(min, max, unit, whole, "");
        }

        @Override
        public String inWords() {
            String numbers = Double.isInfinite(max)
                    ? Text.number(min) + " or more, " + unit
                    : ((whole ? "a whole number, " : "") + Text.number(min) + " to " + Text.number(max) + " " + unit)
                            .strip();
            return word.isEmpty() ? numbers : numbers + ", or " + word;
        }
    }

    record Choice(List<String> words) implements Domain {
        @Override
        public String inWords() {
            return String.join(", ", words);
        }

        int indexOf(String text) {
            return IntStream.range(0, words.size())
                    .filter(i -> words.get(i).equalsIgnoreCase(text.replace('_', '-')))
                    .findFirst()
                    .orElseThrow(IllegalArgumentException::new);
        }
    }

    record FreeText(int maxLength) implements Domain {
        @Override
        public String inWords() {
            return "text of 1 to " + maxLength + " characters";
        }

        String checked(String text) {
            if (text.isEmpty() || text.length() > maxLength || text.chars().anyMatch(Character::isISOControl)) {
                throw new IllegalArgumentException(text);
            }
            return text;
        }
    }

    /** A value that a run may open as a path, which a host must not allow in a request. */
    record File(String inWords) implements Domain {}

    record Other(String inWords) implements Domain {}
}
