package org.tiltmap.core.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tiltmap.core.support.Text;

/** Defines keys, and keeps them in the order of their definition. */
final class KeyList {
    private final List<Key<?>> keys = new ArrayList<>();

    /** Starts a definition, which one of the draft's methods completes with the key's default and domain. */
    Draft key(KeyGroup group, String name, String meaning) {
        return new Draft(keys, group, name, meaning);
    }

    Stream<Key<?>> stream() {
        return keys.stream();
    }

    /** A key whose values are still to be stated. Optional keys, names and files are unset by default. */
    record Draft(List<Key<?>> keys, KeyGroup group, String name, String meaning) {
        Key<Double> number(double byDefault, double min, double max, String unit) {
            return of(Text.number(byDefault), new Domain.Range(min, max, unit, false), decimal(min, max));
        }

        /** The word is read as NaN, so that a calculation which ignores it gives no number. */
        Key<Double> numberOr(String word, double byDefault, double min, double max, String unit) {
            return of(
                    Text.number(byDefault),
                    new Domain.Range(min, max, unit, false, word),
                    text -> text.equalsIgnoreCase(word) ? Double.NaN : Key.decimal(text, min, max));
        }

        Key<Optional<Double>> optionalNumber(double min, double max, String unit) {
            return optional(new Domain.Range(min, max, unit, false), decimal(min, max));
        }

        Key<Double> money(double byDefault, String unit) {
            return number(byDefault, 0, Double.POSITIVE_INFINITY, unit);
        }

        Key<Integer> whole(int byDefault, int min, int max) {
            return of(String.valueOf(byDefault), new Domain.Range(min, max, "", true), text -> {
                double value = Key.decimal(text, min, max);
                if (value != Math.rint(value)) {
                    throw new IllegalArgumentException(text);
                }
                return (int) value;
            });
        }

        <E extends Enum<E>> Key<E> choice(E byDefault) {
            return choice(byDefault, List.of(byDefault.getDeclaringClass().getEnumConstants()), Text::word);
        }

        <T> Key<T> choice(T byDefault, List<T> all, Function<T, String> word) {
            Domain.Choice choice = new Domain.Choice(all.stream().map(word).toList());
            return of(word.apply(byDefault), choice, text -> all.get(choice.indexOf(text)));
        }

        <E extends Enum<E>> Key<Optional<E>> optionalChoice(E[] all) {
            Domain.Choice choice =
                    new Domain.Choice(Stream.of(all).map(Text::word).toList());
            return optional(choice, text -> all[choice.indexOf(text)]);
        }

        Key<String> text(String byDefault, int maxLength) {
            Domain.FreeText domain = new Domain.FreeText(maxLength);
            return of(byDefault, domain, domain::checked);
        }

        Key<Optional<String>> optionalText(int maxLength) {
            Domain.FreeText domain = new Domain.FreeText(maxLength);
            return optional(domain, domain::checked);
        }

        /** Its text is used as it is. */
        Key<Optional<String>> nameOf(String accepted) {
            return optional(new Domain.Other(accepted), text -> text);
        }

        Key<Optional<String>> file(String accepted) {
            return optional(new Domain.File(accepted), text -> text);
        }

        <T> Key<Optional<T>> optional(Domain domain, Function<String, T> reader) {
            return of(
                    Key.NONE,
                    domain,
                    text -> text.equalsIgnoreCase(Key.NONE) ? Optional.empty() : Optional.of(reader.apply(text)));
        }

        <T> Key<T> of(String defaultText, Domain domain, Function<String, T> reader) {
            Key<T> key = new Key<>(group, name, defaultText, domain, meaning, reader);
            keys.add(key);
            return key;
        }

        private static Function<String, Double> decimal(double min, double max) {
            return text -> Key.decimal(text, min, Math.min(max, 1e15));
        }
    }
}
