package org.tiltmap.layers.format.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiltmap.layers.format.text.InputLimits;

/** Finds typing errors that leave delimited text well-formed, but with rows lost or cells in the wrong column. */
final class BrokenRows {
    private static final int SAMPLE_ROWS = 200;
    private static final int MAX_REPORTED = 5;
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final Pattern WHOLE = Pattern.compile("-?\\d+");

    private enum CellForm {
        WHOLE,
        ZERO_PADDED,
        DECIMAL,
        TEXT;

        static CellForm of(String cell) {
            if (BrokenRows.WHOLE.matcher(cell).matches()) {
                return cell.length() > 1 && cell.charAt(0) == '0' ? ZERO_PADDED : WHOLE;
            }
            return Numbers.isPlain(cell) ? DECIMAL : TEXT;
        }
    }

    private record Slot(int column, CellForm form) {}

    private BrokenRows() {}

    /**
     * Whether two stray quotation marks, such as ditto marks, have made one cell of several rows. Its first line is
     * then the end of a row like this one, and its last line the start of one.
     */
    static boolean hasMergedRows(List<String> cells, char separator) {
        for (int at = 0; at < cells.size(); at++) {
            String cell = cells.get(at);
            if (cell.indexOf(separator) < 0 || (cell.indexOf('\n') < 0 && cell.indexOf('\r') < 0)) {
                continue;
            }
            List<String> lines = List.of(cell.split("\\R", -1));
            String between = Pattern.quote(String.valueOf(separator));
            String[] end = lines.get(0).split(between, -1);
            String[] start = lines.get(lines.size() - 1).split(between, -1);
            if (start.length == at + 1
                    && end.length == cells.size() - at
                    && sharedNumbers(start, cells.subList(0, at + 1))
                                    + sharedNumbers(end, cells.subList(at, cells.size()))
                            >= 2) {
                return true;
            }
        }
        return false;
    }

    private static long sharedNumbers(String[] pieces, List<String> cells) {
        return IntStream.range(0, pieces.length)
                .filter(at -> Numbers.plain(pieces[at]) != null && Numbers.plain(cells.get(at)) != null)
                .count();
    }

    /** The columns in which most of the first rows have a decimal point. */
    static int[] decimalColumns(List<Line> rows, int width) {
        List<Line> sample = rows.subList(0, Math.min(rows.size(), SAMPLE_ROWS));
        return IntStream.range(0, Math.min(width, InputLimits.COLUMNS))
                .filter(column -> 2
                                * sample.stream()
                                        .map(row -> row.cell(column))
                                        .filter(cell -> cell.indexOf('.') >= 0 && Numbers.isPlain(cell))
                                        .count()
                        >= sample.size())
                .toArray();
    }

    /** The first column in which a decimal comma may have split a number in two. */
    static OptionalInt splitNumberColumn(Line row, int[] decimalColumns) {
        return IntStream.of(decimalColumns)
                .filter(column -> mayBeSplit(row.cells(), column))
                .findFirst();
    }

    /**
     * The first few rows in which split numbers may have filled columns that were left empty. Such a row differs from
     * the others as typed, and matches them once its numbers are joined.
     */
    static List<Line> shifted(List<Line> rows, int[] decimalColumns) {
        Set<Slot> usual = rows.stream()
                .filter(row -> splitNumberColumn(row, decimalColumns).isEmpty())
                .limit(SAMPLE_ROWS)
                .flatMap(row -> slots(row.cells()))
                .collect(Collectors.toCollection(HashSet::new));
        IntStream.of(decimalColumns).forEach(column -> usual.add(new Slot(column, CellForm.WHOLE)));
        return rows.stream()
                .filter(row -> splitNumberColumn(row, decimalColumns).isPresent()
                        && !slots(row.cells()).allMatch(usual::contains)
                        && slots(joined(row, decimalColumns)).allMatch(usual::contains))
                .limit(MAX_REPORTED)
                .toList();
    }

    private static boolean mayBeSplit(List<String> cells, int column) {
        return column + 1 < cells.size()
                && cells.get(column).indexOf('.') < 0
                && WHOLE.matcher(cells.get(column)).matches()
                && DIGITS.matcher(cells.get(column + 1)).matches();
    }

    private static List<String> joined(Line row, int[] decimalColumns) {
        List<String> cells = new ArrayList<>(row.cells());
        for (int column : decimalColumns) {
            if (mayBeSplit(cells, column)) {
                cells.set(column, cells.get(column) + "." + cells.remove(column + 1));
            }
        }
        return cells;
    }

    private static Stream<Slot> slots(List<String> cells) {
        return IntStream.range(0, cells.size())
                .filter(column -> !cells.get(column).isEmpty())
                .mapToObj(column -> new Slot(column, CellForm.of(cells.get(column))));
    }
}
