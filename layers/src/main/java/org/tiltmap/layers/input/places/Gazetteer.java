package org.tiltmap.layers.input.places;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.format.text.InputLimits;
import org.tiltmap.layers.support.Resources;

/**
 * Finds an area by its name or ISO code, whatever the case, accents and punctuation. Each line of names.tsv holds the
 * fields of a {@link NamedArea}.
 */
final class Gazetteer {
    private static final int MAX_CHOICES = 12;
    private static final int MAX_LENGTH = 200;
    /** Shorter names are codes, which are near misses of too many others. */
    private static final int MIN_SUGGESTED_LENGTH = 4;

    private static final Pattern IGNORED = Pattern.compile("^the |[^\\p{L}\\p{N}]");
    private static final Pattern SAINT = Pattern.compile("\\bsaint\\b");
    /** Letters that Unicode does not split into a base and an accent. */
    private static final Map<String, String> PLAIN_LETTERS = Map.of(
            "\u0131", "i", "\u00f8", "o", "\u0142", "l", "\u0111", "d", "\u00f0", "d", "\u0127", "h", "\u00df", "ss",
            "\u00e6", "ae", "&", "and");

    private final List<NamedArea> countries = new ArrayList<>();
    private final List<NamedArea> parts = new ArrayList<>();

    Gazetteer() {
        for (List<String> row : Resources.rows(Gazetteer.class, "names.tsv")) {
            NamedArea area = new NamedArea(
                    row.get(0),
                    row.get(1),
                    row.get(2).isEmpty() ? List.of() : List.of(row.get(2).split("\\|")),
                    Stream.of(row.get(3).split(" ")).map(Integer::valueOf).toList());
            (area.isCountry() ? countries : parts).add(area);
        }
    }

    /** @param steps each name lies within the one before it, as in Spain, Andalusia, Seville */
    NamedArea find(List<String> steps, Notices notices) {
        NamedArea area = first(steps.get(0), steps.size() == 1, notices);
        for (String step : steps.subList(1, steps.size())) {
            List<NamedArea> within = within(area);
            List<NamedArea> found = matches(step, within);
            if (found.isEmpty()) {
                List<NamedArea> near = nearMisses(step, within);
                throw new BadInputException(area.path() + " has no province \"" + InputLimits.excerpt(step) + "\". "
                        + (near.isEmpty()
                                ? "It has: "
                                        + within.stream().map(NamedArea::label).collect(Collectors.joining(", ")) + "."
                                : "Did you mean " + choices(near) + "?"));
            }
            area = only(step, found);
        }
        return area;
    }

    /** The provinces and groups of provinces that an area holds. */
    List<NamedArea> within(NamedArea area) {
        Set<Integer> own = Set.copyOf(area.provinces());
        return parts.stream().filter(part -> own.containsAll(part.provinces())).toList();
    }

    /** The smallest group that holds a province. */
    Optional<NamedArea> groupOf(NamedArea province) {
        return parts.stream()
                .filter(part -> part.country().equals(province.country())
                        && part.provinces().size() > 1
                        && part.provinces().containsAll(province.provinces()))
                .min(Comparator.comparingInt(part -> part.provinces().size()));
    }

    /** A country, or else a province of any country. */
    private NamedArea first(String name, boolean alone, Notices notices) {
        List<NamedArea> found = matches(name, countries);
        if (!found.isEmpty()) {
            NamedArea country = only(name, found);
            List<NamedArea> namesakes = parts.stream()
                    .filter(part -> alone
                            && part.label().equalsIgnoreCase(name)
                            && !country.provinces().containsAll(part.provinces()))
                    .toList();
            if (!namesakes.isEmpty()) {
                notices.add(country.label() + " is taken as the country. For the province, write " + choices(namesakes)
                        + ".");
            }
            return country;
        }
        // Across countries a label is not unique, so it does not outrank another province's second name.
        found = having(name, parts, NamedArea::names);
        if (!found.isEmpty()) {
            return only(name, found);
        }
        List<NamedArea> near = Stream.concat(nearMisses(name, countries).stream(), nearMisses(name, parts).stream())
                .toList();
        throw new BadInputException("No country or province is called \"" + InputLimits.excerpt(name) + "\". "
                + (near.isEmpty()
                        ? "Give a name or an ISO code, as in Kenya, KE or Spain/Andaluc\u00eda."
                        : "Did you mean " + choices(near) + "?"));
    }

    private static List<NamedArea> matches(String name, List<NamedArea> areas) {
        List<NamedArea> byLabel = having(name, areas, area -> Stream.of(area.label()));
        return byLabel.isEmpty() ? having(name, areas, NamedArea::names) : byLabel;
    }

    private static List<NamedArea> having(
            String name, List<NamedArea> areas, Function<NamedArea, Stream<String>> names) {
        String key = key(name);
        return areas.stream()
                .filter(area -> names.apply(area).map(Gazetteer::key).anyMatch(key::equals))
                .toList();
    }

    private static NamedArea only(String name, List<NamedArea> found) {
        if (found.size() > 1) {
            throw new BadInputException("\"" + InputLimits.excerpt(name) + "\" names " + found.size()
                    + " areas. Choose " + choices(found) + ".");
        }
        return found.get(0);
    }

    /** The nearest first. */
    private static List<NamedArea> nearMisses(String name, List<NamedArea> areas) {
        String typed = key(name);
        int allowed = typed.length() < MIN_SUGGESTED_LENGTH ? 0 : Math.max(1, Math.min(3, (typed.length() + 1) / 3));
        Map<NamedArea, Integer> distances = new LinkedHashMap<>();
        for (NamedArea area : areas) {
            area.names()
                    .map(Gazetteer::key)
                    .filter(key -> key.length() >= MIN_SUGGESTED_LENGTH)
                    .mapToInt(key -> Math.min(
                            Text.editDistance(typed, key),
                            key.contains(typed) && typed.length() >= MIN_SUGGESTED_LENGTH - 1
                                    ? allowed
                                    : Integer.MAX_VALUE))
                    .filter(distance -> distance <= allowed)
                    .min()
                    .ifPresent(distance -> distances.put(area, distance));
        }
        return distances.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
    }

    private static String choices(List<NamedArea> areas) {
        List<String> shown =
                areas.stream().limit(MAX_CHOICES).map(NamedArea::path).toList();
        int last = shown.size() - 1;
        if (areas.size() > MAX_CHOICES) {
            return String.join(", ", shown) + " or one of " + (areas.size() - MAX_CHOICES) + " more";
        }
        return last == 0 ? shown.get(0) : String.join(", ", shown.subList(0, last)) + " or " + shown.get(last);
    }

    static String key(String name) {
        String text = Normalizer.normalize(name.substring(0, Math.min(name.length(), MAX_LENGTH)), Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT);
        for (Map.Entry<String, String> letter : PLAIN_LETTERS.entrySet()) {
            text = text.replace(letter.getKey(), letter.getValue());
        }
        return IGNORED.matcher(SAINT.matcher(text).replaceAll("st")).replaceAll("");
    }
}
