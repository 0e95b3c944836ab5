package org.tiltmap.layers.input.sites;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tiltmap.layers.format.table.Numbers;

/** Latitudes and longitudes as people write them: decimal or sexagesimal, signed or with a hemisphere. */
public final class Angles {
    private static final int MAX_LENGTH = 120;
    private static final String NUMBER = "(\\d++(?:[.,]\\d++)?+)";
    private static final String HEMISPHERE = "(NORTH|NORD|NORTE|SOUTH|SUD|SUR|EAST|ESTE|EST|WEST|OUEST|OESTE|[NSEWO])?";
    private static final Pattern ANGLE =
            Pattern.compile(HEMISPHERE + " *+([-+])? *+" + NUMBER + " *+(?:DEG|[°º˚D:*])? *+(?:" + NUMBER
                    + " *+['′’‘´`:]? *+(?:" + NUMBER + " *+(?:[\"″”“]|['′’´]{2})?)?)? *+" + HEMISPHERE);
    /** 36d45m00s, where s means seconds, not south. */
    private static final Pattern LETTERED =
            Pattern.compile("(\\d) ?(?:deg|d|°) ?([\\d.,]+) ?(?:min|m) ?(?:([\\d.,]+) ?(?:sec|s))?");
    /** 36-45-00N, 36.45.00 N and 364500N. Only the hemisphere distinguishes them from other numbers. */
    private static final List<Pattern> RUN_TOGETHER = Stream.of(
                    "(\\d{1,3})-(\\d\\d?(?:\\.\\d+)?)(?:-([\\d.]+))?",
                    "(\\d{1,3})\\.(\\d\\d?)\\.([\\d.]+)",
                    "(\\d{2,3})(\\d\\d)(\\d\\d(?:\\.\\d+)?)",
                    "(\\d{2,3})(\\d\\d(?:\\.\\d+)?)()")
            .map(form -> Pattern.compile("([NSEWO]?) ?" + form + " ?([NSEWO]?)"))
            .toList();
    /** The pin in a link to a web map, or else the middle of its view. */
    private static final List<Pattern> LINKS = Stream.of(
                    "!3d(-?[\\d.]+)!4d(-?[\\d.]+)",
                    "[?&]mlat=(-?[\\d.]+)&mlon=(-?[\\d.]+)",
                    "[?&](?:q|query|ll)=(-?[\\d.]+)(?:,|%2C)(-?[\\d.]+)",
                    "/@(-?[\\d.]+),(-?[\\d.]+)",
                    "#map=\\d+/(-?[\\d.]+)/(-?[\\d.]+)")
            .map(Pattern::compile)
            .toList();

    private static final Pattern LABELLED =
            Pattern.compile("(?i)lat[a-z]*[.:= ]+(.+?)[,; ]+(?:lon|lng)[a-z]*[.:= ]+(.+)");
    private static final List<Pattern> BETWEEN = Stream.of(";|/", ", ", ",", " ", "(?<=[NSns])(?=\\d)")
            .map(Pattern::compile)
            .toList();

    public enum Axis {
        LATITUDE,
        LONGITUDE
    }

    /** The axis is known only if a hemisphere was written. */
    public record Angle(double degrees, @Nullable Axis axis) {}

    record Pair(Angle first, Angle second) {}

    private Angles() {}

    /** Null if the text is not an angle. O is west, as in French and Spanish. */
    public static @Nullable Angle parse(String typed) {
        if (Numbers.isPlain(typed)) {
            return new Angle(Double.parseDouble(typed), null);
        }
        if (typed.length() > MAX_LENGTH) {
            return null;
        }
        Matcher parts = ANGLE.matcher(spaced(Numbers.ascii(typed)));
        if (!parts.matches() || (parts.group(1) != null && parts.group(6) != null)) {
            return null;
        }
        double degrees = 0;
        for (int part = 0; part < 3 && parts.group(3 + part) != null; part++) {
            double value = Double.parseDouble(parts.group(3 + part).replace(',', '.'));
            boolean last = part == 2 || parts.group(4 + part) == null;
            // Seconds rounded up to 60 are common in converted coordinates.
            if ((part == 1 && value >= 60) || (part == 2 && value > 60) || (!last && value != Math.rint(value))) {
                return null;
            }
            degrees += value / Math.pow(60, part);
        }
        boolean minus = "-".equals(parts.group(2));
        String hemisphere = parts.group(1) != null ? parts.group(1) : parts.group(6);
        if (hemisphere == null) {
            return new Angle(minus ? -degrees : degrees, null);
        }
        char letter = hemisphere.charAt(0);
        boolean negative = letter != 'N' && letter != 'E';
        return minus && !negative
                ? null
                : new Angle(
                        negative ? -degrees : degrees, letter == 'N' || letter == 'S' ? Axis.LATITUDE : Axis.LONGITUDE);
    }

    /** In capitals, with spaces for the rarer marks between degrees, minutes and seconds. */
    private static String spaced(String typed) {
        // A spreadsheet's apostrophe keeps a cell as text.
        String text = LETTERED.matcher(typed.startsWith("'") ? typed.substring(1) : typed)
                .replaceAll("$1 $2 $3 ")
                .toUpperCase(Locale.ROOT)
                .strip();
        for (Pattern form : RUN_TOGETHER) {
            Matcher parts = form.matcher(text);
            if (parts.matches() && parts.group(1).isEmpty() != parts.group(5).isEmpty()) {
                return parts.replaceFirst("$1 $2 $3 $4 $5").strip();
            }
        }
        return text;
    }

    /** Two angles in one cell. Null unless the text splits into two in exactly one way. */
    static @Nullable Pair parsePair(String typed) {
        for (Pattern link : typed.startsWith("http") ? LINKS : List.<Pattern>of()) {
            Matcher parts = link.matcher(typed);
            if (parts.find()) {
                return latitudeFirst(parts);
            }
        }
        if (typed.length() > MAX_LENGTH) {
            return null;
        }
        String text = Numbers.ascii(typed).replaceAll("^(geo:|[(\\[])|[)\\]]$", "");
        Matcher labelled = LABELLED.matcher(text);
        if (labelled.matches()) {
            return latitudeFirst(labelled);
        }
        for (Pattern between : BETWEEN) {
            Set<Pair> pairs = new HashSet<>();
            for (Matcher gap = between.matcher(text); gap.find(); ) {
                Angle first = parse(text.substring(0, gap.start()).strip());
                Angle second = parse(text.substring(gap.end()).strip());
                if (first != null && second != null && (first.axis() == null) == (second.axis() == null)) {
                    pairs.add(new Pair(first, second));
                }
            }
            // A lone 36,75 is more likely one number than two.
            if (pairs.size() == 1 && !text.matches("-?\\d+,\\d+")) {
                return pairs.iterator().next();
            }
        }
        return null;
    }

    private static @Nullable Pair latitudeFirst(Matcher parts) {
        Angle first = parse(parts.group(1));
        Angle second = parse(parts.group(2));
        return first == null || second == null || first.axis() == Axis.LONGITUDE || second.axis() == Axis.LATITUDE
                ? null
                : new Pair(new Angle(first.degrees(), Axis.LATITUDE), new Angle(second.degrees(), Axis.LONGITUDE));
    }
}
