package org.tiltmap.layers.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.format.text.InputLimits;

/** The lines of a sheet or text file: an optional title, then a header, then rows. */
public record SheetLayout(String source, List<Line> lines, Origin origin) {
    /** The header is looked for this far down. */
    public static final int TITLE_LINES = 100;

    /** Units that {@link Header} does not know, and the dash that means no unit. */
    private static final Pattern UNIT =
            Pattern.compile("[(\\[]?(m?[VA]|k?W|(k?Wh?|MJ)/m\\^?[2²](/\\p{L}+)?|m/s|km/h|%|-)[)\\]]?");

    /** Hints at the decimal mark where the numbers are ambiguous. */
    public enum Origin {
        TEXT,
        /** A decimal comma splits a number in two. */
        COMMA_TEXT,
        /** Spreadsheets separate by semicolons where the comma is the decimal mark. */
        SEMICOLON_TEXT,
        /** The program that read the cells wrote them with decimal points. */
        WORKBOOK;

        public static Origin separatedBy(char separator) {
            return switch (separator) {
                case ',' -> COMMA_TEXT;
                case ';' -> SEMICOLON_TEXT;
                default -> TEXT;
            };
        }
    }

    /**
     * The rows under the header.
     *
     * @param isHeader recognises the header among title rows; if it accepts none, the rows' shape decides
     */
    public Table table(Predicate<List<String>> isHeader, TableOptions options, Notices notices) {
        if (lines.isEmpty()) {
            throw new BadInputException(source + " is empty. Give a header and at least one row.");
        }
        int at = recognised(isHeader).orElseGet(this::widestBeforeNumbers);
        Line header = lines.get(at);
        if (at > 0) {
            notices.add(source + ": took row " + header.number() + " as the header and skipped the text above it.");
        }
        // In a header of two rows, a name that spans both is in the upper one.
        Line above = lines.get(Math.max(0, at - 1));
        Line upper = above.number() == header.number() - 1 && above.filled() > 1 ? above : header;
        Line units = at + 1 < lines.size() && isUnits(lines.get(at + 1)) ? lines.get(++at) : new Line(0, List.of());
        if (units.filled() > 0) {
            notices.add(source + ": took row " + units.number() + " as the columns' units.");
        }
        List<Line> body = SummaryRows.without(source, body(header, at + 1, options, notices), notices);
        List<String> names = new ArrayList<>();
        List<String[]> texts = new ArrayList<>();
        boolean[] used = new boolean[header.cells().size()];
        for (Line line : body) {
            for (int column = Math.min(used.length, line.cells().size()) - 1; column >= 0; column--) {
                used[column] |= !line.cell(column).isEmpty();
            }
        }
        for (int column = 0; column < used.length; column++) {
            String name = used[column] && header.cell(column).isEmpty() ? upper.cell(column) : header.cell(column);
            if (used[column] || !name.isEmpty()) {
                String unit = units.cell(column).replaceAll("[()\\[\\]]|^-$", "");
                names.add(
                        (name.isEmpty() ? "column_" + (column + 1) : name) + (unit.isEmpty() ? "" : " (" + unit + ")"));
                InputLimits.checkColumns(source, names.size());
                int index = column;
                texts.add(body.stream().map(line -> line.cell(index)).toArray(String[]::new));
            }
        }
        DecimalMarks.toPoints(source, names, texts, origin, notices);
        return assemble(names, texts, body);
    }

    /** The index of the first line that the caller accepts as a header. */
    public OptionalInt recognised(Predicate<List<String>> isHeader) {
        return IntStream.range(0, Math.min(lines.size(), TITLE_LINES))
                .filter(at -> lines.get(at).filled() <= InputLimits.COLUMNS
                        && isHeader.test(lines.get(at).cells()))
                .findFirst();
    }

    /** A title is narrower than the rows, and the header comes before the first full row with a number. */
    private int widestBeforeNumbers() {
        int[] widths = lines.stream()
                .limit(2L * TITLE_LINES)
                .mapToInt(Line::filled)
                .sorted()
                .toArray();
        int usual = widths[widths.length / 2];
        int best = 0;
        for (int at = 0; at < Math.min(lines.size(), TITLE_LINES); at++) {
            Line line = lines.get(at);
            if (lines.get(best).filled() >= usual
                    || (2 * line.filled() > usual
                            && line.cells().stream().anyMatch(cell -> Numbers.plain(cell) != null))) {
                break;
            } else if (line.filled() > lines.get(best).filled()) {
                best = at;
            }
        }
        return best;
    }

    private static boolean isUnits(Line line) {
        List<String> cells = line.cells();
        boolean onlyUnits = cells.stream()
                .allMatch(cell -> cell.matches("[(\\[]\\D*[)\\]]")
                        || UNIT.matcher(cell).matches()
                        || (Numbers.plain(cell) == null && Header.isOnlyUnit(cell)));
        return onlyUnits
                && (cells.stream().anyMatch(cell -> cell.matches("(?i).*(°|deg|\\bm\\b|\\bft\\b).*"))
                        || cells.stream().filter(UNIT.asMatchPredicate()).count() > 1);
    }

    private List<Line> body(Line header, int from, TableOptions options, Notices notices) {
        int width = header.cells().size();
        List<Line> body = new ArrayList<>();
        BadRows bad = new BadRows(source);
        List<Line> rows = lines.subList(from, lines.size());
        int[] decimals = origin == Origin.COMMA_TEXT ? BrokenRows.decimalColumns(rows, width) : new int[0];
        int narrowest = rows.stream().mapToInt(row -> row.cells().size()).min().orElse(0);
        for (Line line : rows) {
            List<String> cells = line.cells();
            OptionalInt split = cells.size() > Math.max(width, narrowest)
                    ? BrokenRows.splitNumberColumn(line, decimals)
                    : OptionalInt.empty();
            boolean comment = width > 1 && line.cell(0).startsWith("#") && line.filled() == 1;
            if (cells.size() > width
                    && cells.subList(width, cells.size()).stream().anyMatch(cell -> !cell.isEmpty())) {
                bad.add(
                        source + " row " + line.number(),
                        "it has " + cells.size() + " cells but the header has " + width
                                + ". Name every column, and put quotation marks around a value that holds the separator.");
            } else if (split.isPresent()) {
                bad.add(
                        source + " row " + line.number(),
                        "it has more cells than the header, and " + describeSplit(split.getAsInt(), header, line)
                                + ". Write a decimal point.");
            } else if (!comment && !cells.equals(header.cells())) {
                body.add(line);
            }
        }
        bad.rejectOrReport(body.size(), options, notices);
        for (Line line : BrokenRows.shifted(body, decimals)) {
            int column = BrokenRows.splitNumberColumn(line, decimals).orElseThrow();
            notices.add(source + " row " + line.number() + " is read as typed, but "
                    + describeSplit(column, header, line) + ". If it is, write a decimal point.");
        }
        return body;
    }

    private static String describeSplit(int column, Line header, Line line) {
        return InputLimits.excerpt(header.cell(column)) + " looks like "
                + InputLimits.excerpt(line.cell(column) + "," + line.cell(column + 1)) + ", cut at its comma";
    }

    private Table assemble(List<String> names, List<String[]> texts, List<Line> body) {
        List<Column> columns = IntStream.range(0, names.size())
                .mapToObj(column -> new Column(names.get(column), typeOf(names.get(column), texts.get(column))))
                .toList();
        List<Row> rows = new ArrayList<>(body.size());
        for (int row = 0; row < body.size(); row++) {
            Cell[] cells = new Cell[columns.size()];
            for (int column = 0; column < cells.length; column++) {
                cells[column] = Cell.of(texts.get(column)[row]);
            }
            rows.add(new Row(body.get(row).number(), List.of(cells), null));
        }
        return new Table(source, columns, rows);
    }

    private static Column.Type typeOf(String name, String[] texts) {
        Column.Type widest = Column.Type.TEXT;
        for (String text : texts) {
            if (!text.isEmpty()) {
                Column.Type type = Numbers.typeOf(text);
                if (type == Column.Type.TEXT) {
                    return type;
                }
                widest = widest == Column.Type.REAL ? widest : type;
            }
        }
        // Plots 1.1 and 1.10 are two plots.
        return widest == Column.Type.REAL && Header.namesLabels(name) ? Column.Type.TEXT : widest;
    }
}
