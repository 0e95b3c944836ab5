package org.tiltmap.layers.study.regression;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.layers.format.table.Cell;
import org.tiltmap.layers.format.table.MonthNames;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.format.text.InputLimits;

/** Reads a column of dates, or of days of the year, as days of the year. */
final class DayNumbers {
    private static final String MIDNIGHT = "(?:[T ]0?0:00.*)?";
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.]?(\\d\\d)[-/.]?(\\d\\d)" + MIDNIGHT);
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)[-/.](\\d\\d?)[-/.](\\d{4}|\\d\\d)" + MIDNIGHT);

    private static final Pattern NAMED =
            Pattern.compile("(?:(\\d\\d?)[- /]+)?(\\p{L}{3,10})\\.?[- /]+(?:(\\d\\d?),? )?(\\d{4}|\\d\\d)");
    /** A spreadsheet's count of days, from 1954 to 2091. */
    private static final Pattern SERIAL = Pattern.compile("[2-6]\\d{4}");

    private final boolean dayFirst;

    /** Whether the day or the month comes first is decided by the dates that can be read only one way. */
    DayNumbers(Table table, int column) {
        List<Matcher> dates = table.rows().stream()
                .map(row -> YEAR_LAST.matcher(row.cells().get(column).text()))
                .filter(Matcher::matches)
                .toList();
        long firsts = dates.stream().filter(date -> part(date, 1) > 12).count();
        long seconds = dates.stream().filter(date -> part(date, 2) > 12).count();
        if (!dates.isEmpty() && firsts == seconds) {
            throw new BadInputException(table.source() + " has the date \""
                    + InputLimits.excerpt(dates.get(0).group())
                    + "\", and no row shows whether the day or the month comes first. Write dates like 2024-03-21.");
        }
        dayFirst = firsts > seconds;
    }

    /** 0 if the cell is not a day. */
    int of(Cell cell) {
        Matcher date = YEAR_FIRST.matcher(cell.text());
        try {
            if (date.matches()) {
                return LocalDate.of(part(date, 1), part(date, 2), part(date, 3)).getDayOfYear();
            } else if (date.usePattern(YEAR_LAST).matches()) {
                // The year matters only for the leap day, for which two digits are enough.
                return LocalDate.of(part(date, 3), part(date, dayFirst ? 2 : 1), part(date, dayFirst ? 1 : 2))
                        .getDayOfYear();
            } else if (date.usePattern(NAMED).matches() && (date.group(1) == null) != (date.group(3) == null)) {
                int day = part(date, date.group(1) == null ? 3 : 1);
                int month = MonthNames.numberOf(date.group(2));
                return LocalDate.of(part(date, 4), month, day).getDayOfYear();
            } else if (date.usePattern(SERIAL).matches()) {
                return LocalDate.of(1899, 12, 30).plusDays(part(date, 0)).getDayOfYear();
            }
        } catch (DateTimeException e) {
            return 0;
        }
        return cell.number() <= 366 && cell.number() == Math.rint(cell.number()) ? (int) cell.number() : 0;
    }

    private static int part(Matcher date, int group) {
        return Integer.parseInt(date.group(group));
    }
}
