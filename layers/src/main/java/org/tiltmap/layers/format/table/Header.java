package org.tiltmap.layers.format.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A column's name reduced for matching. "Élévation (ft)", "ELEVATION_FT" and "elevation in ft" all have the key
 * "elevation" and the unit "ft".
 *
 * @param key lower-case letters and digits, without accents
 * @param unit lower-case words separated by spaces ("kWh/m²" is "kwh m2"), or empty
 */
public record Header(String key, String unit) {
    private static final int MAX_LENGTH = 200;
    private static final Pattern MARKS = Pattern.compile("\\p{M}");
    private static final Pattern BRACKETS = Pattern.compile("[(\\[{]([^)\\]}]*)[)\\]}]?");
    private static final Pattern GAPS = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Set<String> FEET = words("ft feet foot pieds pied pi pies ftus usft");
    private static final Set<String> METRES = words("m metre metres meter meters metros masl msnm");
    private static final Set<String> OTHER_UNITS = words("km cm deg degree degrees degres grados dd dms dec decimal"
            + " decimaux decimales rad radians wgs84 wgs 84 asl amsl msl n s e w north south east west c f k"
            + " nord sud est ouest norte sur este oeste yd above sea level navd88 ngvd29 ngf ign69");
    private static final Set<String> LABELS =
            words("id code codigo código ref name nom nombre parcel parcelle parcela lot plot");
    private static final Set<String> JOINING = words("in en");

    public static Header of(String name) {
        String start = name.substring(0, Math.min(name.length(), MAX_LENGTH)).replace('\u00ba', ' ');
        String text = MARKS.matcher(Normalizer.normalize(start, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
        List<String> unit = new ArrayList<>();
        Matcher brackets = BRACKETS.matcher(text);
        while (brackets.find()) {
            unit.addAll(split(brackets.group(1)));
        }
        List<String> key = new ArrayList<>(split(brackets.replaceAll(" ")));
        while (key.size() > 1) {
            String last = key.get(key.size() - 1);
            if (isUnit(last)) {
                unit.add(0, last);
            } else if (unit.isEmpty() || !JOINING.contains(last)) {
                break;
            }
            key.remove(key.size() - 1);
        }
        return new Header(String.join("", key), String.join(" ", unit));
    }

    /** The columns whose key is one of those given, in the order of the keys. */
    public static List<Integer> find(List<String> names, List<String> keys) {
        List<String> present = names.stream().map(name -> of(name).key()).toList();
        return keys.stream()
                .flatMap(key -> IntStream.range(0, present.size())
                        .filter(column -> present.get(column).equals(key))
                        .boxed())
                .toList();
    }

    /** Whether the unit has one of these words. */
    public boolean unitHas(String... words) {
        return !Collections.disjoint(split(unit), List.of(words));
    }

    public boolean inFeet() {
        return !Collections.disjoint(split(unit), FEET);
    }

    public boolean inMetres() {
        return !Collections.disjoint(split(unit), METRES);
    }

    /** Whether a column of this name holds labels, even if they look like numbers. */
    static boolean namesLabels(String name) {
        List<String> words = split(name.toLowerCase(Locale.ROOT));
        return !words.isEmpty()
                && (LABELS.contains(words.get(words.size() - 1)) || words.get(0).matches("id|code|codigo"));
    }

    /** Whether a cell holds nothing but a unit, as in a second header row. */
    static boolean isOnlyUnit(String cell) {
        return cell.length() < MAX_LENGTH
                && split(cell.toLowerCase(Locale.ROOT)).stream().allMatch(Header::isUnit);
    }

    private static boolean isUnit(String word) {
        return FEET.contains(word) || METRES.contains(word) || OTHER_UNITS.contains(word);
    }

    private static List<String> split(String text) {
        return GAPS.splitAsStream(text).filter(word -> !word.isEmpty()).toList();
    }

    private static Set<String> words(String text) {
        return Set.of(text.split(" "));
    }
}
