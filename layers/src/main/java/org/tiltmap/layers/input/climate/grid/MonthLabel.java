package org.tiltmap.layers.input.climate.grid;

import java.time.Month;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tiltmap.layers.format.raster.RasterFormats;

/**
 * The month that a file's or a band's name gives.
 *
 * @param series the name without month and year, which the other files of its kind share
 * @param month from 0, or {@link #WHOLE_YEAR}
 */
record MonthLabel(String series, int month) {
    static final int WHOLE_YEAR = -1;

    /** Versions and cell sizes, whose numbers are not months: wc2.1, V.2.1, V1_2, 2.5m, 0p5deg, 1_km. */
    private static final Pattern NOT_A_MONTH = Pattern.compile(
            "(?<![a-z])(wc|v\\.?)\\d([._]\\d(?!\\d))?|\\d+([.p]\\d+)?(m|s|_?km|_?deg|_?min|_?arc[a-z]*)(?![a-z])|temp10(?=_\\d\\d_)|si10|m-?2|(day|d|s)-1");

    private static final Pattern YEAR_AND_MONTH = Pattern.compile("(?:19|20)\\d\\d(0[1-9]|1[0-2])(\\d\\d)*");
    private static final Pattern TOKEN = Pattern.compile("\\(\\d+\\)|[a-z]+|\\d+");

    static MonthLabel of(String name) {
        String lower = RasterFormats.withoutExtension(name.toLowerCase(Locale.ROOT));
        StringBuilder series = new StringBuilder();
        // Kept in the series name: grids of two cell sizes are two series.
        String plain = NOT_A_MONTH.matcher(lower).replaceAll(found -> {
            series.append(found.group());
            return " ";
        });
        Matcher tokens = TOKEN.matcher(plain);
        int month = WHOLE_YEAR;
        String word = "";
        int wordEnd = -1;
        while (tokens.find()) {
            String token = tokens.group();
            // The digits of tmean7 are a month, but not those of era5 or 11n.
            boolean inName = token.matches("\\d{1,2}")
                    && ((tokens.end() < plain.length() && Character.isLetter(plain.charAt(tokens.end())))
                            || (tokens.start() == wordEnd
                                    && !word.matches("m|month")
                                    && ClimateVariable.named(word) == ClimateVariable.UNKNOWN));
            word = token;
            wordEnd = tokens.end();
            if (month == WHOLE_YEAR && !inName && month(token) != WHOLE_YEAR) {
                month = month(token);
            } else if (month == WHOLE_YEAR || !token.matches("(19|20)\\d\\d")) {
                series.append(' ').append(token);
            }
        }
        return new MonthLabel(
                month == WHOLE_YEAR ? lower : series.toString().replaceAll(" (19|20)\\d\\d\\b", ""), month);
    }

    /** The month of an English name or its first three letters. */
    static int monthNamed(String word) {
        String upper = word.strip().toUpperCase(Locale.ROOT);
        boolean abbreviated = upper.length() == 3 || upper.length() == 4;
        for (Month month : Month.values()) {
            if (abbreviated ? month.name().startsWith(upper) : month.name().equals(upper)) {
                return month.ordinal();
            }
        }
        return WHOLE_YEAR;
    }

    private static int month(String token) {
        Matcher dated = YEAR_AND_MONTH.matcher(token);
        if (dated.matches()) {
            return Integer.parseInt(dated.group(1)) - 1;
        }
        return token.matches("0?[1-9]|1[0-2]") ? Integer.parseInt(token) - 1 : monthNamed(token);
    }
}
