package org.tiltmap.layers.format.table;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.format.text.InputLimits;

/** Removes rows of totals and means from the end of a spreadsheet. */
final class SummaryRows {
    private static final Pattern LABEL = Pattern.compile(
            "(?i)(grand )?(totals?|totale?|sum|somme|suma|mean|average|moyenne|media|promedio)( g\\S+al)? ?:?");
    private static final int MAX_ROWS = 3;

    private SummaryRows() {}

    /** A label is not enough, since Total is also a site's name: a column must add up. */
    static List<Line> without(String source, List<Line> rows, Notices notices) {
        int end = rows.size();
        while (end > 0 && rows.size() - end < MAX_ROWS && isLabelled(rows.get(end - 1))) {
            end--;
        }
        List<Line> above = rows.subList(0, end);
        List<Line> foot = rows.subList(end, rows.size());
        if (foot.isEmpty() || !foot.stream().allMatch(row -> sumsUp(row, above))) {
            return rows;
        }
        foot.forEach(row -> notices.add(
                source + ": skipped row " + row.number() + ", which is the sum or mean of those above it."));
        return above;
    }

    private static boolean isLabelled(Line row) {
        return row.cells().stream()
                .filter(cell -> !cell.isEmpty())
                .limit(1)
                .anyMatch(cell -> LABEL.matcher(cell).matches());
    }

    /** Every number of the row is its column's sum or mean, to the precision written. */
    private static boolean sumsUp(Line row, List<Line> above) {
        int[] columns = IntStream.range(0, Math.min(row.cells().size(), InputLimits.COLUMNS))
                .filter(column -> Numbers.plain(row.cell(column)) != null)
                .toArray();
        return above.size() > 1
                && columns.length > 0
                && IntStream.of(columns).allMatch(column -> {
                    DoubleSummaryStatistics values = above.stream()
                            .mapToDouble(line -> number(line.cell(column)))
                            .filter(Double::isFinite)
                            .summaryStatistics();
                    double stated = number(row.cell(column));
                    int decimals =
                            row.cell(column).replaceFirst("^[^.,]*[.,]?", "").length();
                    double tolerance = Math.pow(10, -decimals) / 2 + 1e-9 * Math.abs(stated);
                    return Math.abs(stated - values.getSum()) <= tolerance
                            || Math.abs(stated - values.getAverage()) <= tolerance;
                });
    }

    private static double number(String cell) {
        String plain = Numbers.plain(cell);
        return plain == null ? Double.NaN : Double.parseDouble(plain);
    }
}
