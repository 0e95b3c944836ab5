package org.tiltmap.layers.format.vector;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Setting;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.format.table.Cell;
import org.tiltmap.layers.format.table.DelimitedText;
import org.tiltmap.layers.format.table.Line;
import org.tiltmap.layers.format.table.SheetLayout;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.format.text.InputLimits;

/** Reads one sheet of an Excel workbook. Formulas give the value that was saved with them. */
public final class WorkbookFormat implements TableFormat {
    /** Excel keeps 15 digits; what follows in the file is binary noise. */
    private static final MathContext EXCEL_DIGITS = new MathContext(15);

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");
    private static final Pattern DATE_FORMAT = Pattern.compile("(?i)yy|dd|mmm|d/|/d");

    /** A number format that shows a unit or hemisphere, without which the number would be misread. */
    private static final Pattern SHOWN_MEANING = Pattern.compile("(?:[#0,.]+|General)[ °º]*(ft|feet|[SWO])\\.?");

    @Override
    public List<String> extensions() {
        return List.of("xlsx", "xlsm");
    }

    @Override
    public Table read(String source, Path file, Predicate<List<String>> isHeader, TableOptions options, Notices notices)
            throws IOException {
        return open(source, file, isHeader, options, notices).table(isHeader, options, notices);
    }

    @Override
    public Optional<SheetLayout> sheet(String source, Path file, Predicate<List<String>> isHeader) throws IOException {
        return Optional.of(open(source, file, isHeader, TableOptions.DEFAULT, new Notices()));
    }

    private static SheetLayout open(
            String source, Path file, Predicate<List<String>> isHeader, TableOptions options, Notices notices)
            throws IOException {
        // The library fails if asked for the formats of a workbook that has none.
        boolean styled = Archive.checkedNames(source, file).stream().anyMatch(name -> name.endsWith("styles.xml"));
        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile(), new ReadingOptions(styled, true))) {
            if (options.layer() == null) {
                return choose(source, book, isHeader, notices);
            }
            List<String> names = book.getSheets().map(Sheet::getName).toList();
            return sheet(source, book, LayerChoice.of(source, names, options));
        } catch (BadInputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw Tables.damaged(source, e);
        }
    }

    /** The first visible sheet with the header that is looked for; else the first with anything. */
    private static SheetLayout choose(
            String source, ReadableWorkbook book, Predicate<List<String>> isHeader, Notices notices)
            throws IOException {
        List<String> names = book.getSheets()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .map(Sheet::getName)
                .toList();
        SheetLayout chosen = new SheetLayout(source, List.of(), SheetLayout.Origin.WORKBOOK);
        String chosenName = "";
        for (String name : names) {
            SheetLayout sheet = sheet(source, book, name);
            boolean placed = sheet.recognised(isHeader).isPresent();
            if (placed || chosen.lines().isEmpty()) {
                chosen = sheet;
                chosenName = name;
            }
            if (placed) {
                break;
            }
        }
        if (names.size() > 1) {
            notices.add(Message.of(source + ": read the sheet " + InputLimits.excerpt(chosenName) + ". Its sheets are "
                            + InputLimits.excerpt(names) + ".")
                    .remedy("Choose another with ", Setting.TABLE_LAYER, "."));
        }
        return chosen;
    }

    private static SheetLayout sheet(String source, ReadableWorkbook book, String name) throws IOException {
        List<Line> lines = new ArrayList<>();
        LongAdder filled = new LongAdder();
        try (var rows = book.findSheet(name).orElseThrow().openStream()) {
            rows.forEach(row -> {
                List<String> cells =
                        row.stream().map(cell -> cell == null ? "" : text(cell)).toList();
                Line line = new Line(row.getRowNum(), cells);
                if (line.filled() > 0) {
                    lines.add(line);
                    filled.add(line.filled());
                    InputLimits.checkSize(source, lines.size() - 1L, filled.sum());
                }
            });
        }
        // A workbook stores no empty cells, so a note beside the table is a column with no name, not a ragged row.
        int width = lines.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
        for (int at = 0; at < Math.min(lines.size(), SheetLayout.TITLE_LINES); at++) {
            Line line = lines.get(at);
            List<String> padded = IntStream.range(0, width).mapToObj(line::cell).toList();
            lines.set(at, new Line(line.number(), padded));
        }
        return new SheetLayout(source, lines, SheetLayout.Origin.WORKBOOK);
    }

    private static String text(org.dhatim.fastexcel.reader.Cell cell) {
        if (!(cell.getValue() instanceof BigDecimal value)) {
            return cell.getType() == CellType.ERROR
                    ? Objects.requireNonNullElse(cell.getRawValue(), "#N/A")
                    : DelimitedText.trim(cell.getText());
        }
        String fullFormat = Objects.requireNonNullElse(cell.getDataFormatString(), "");
        String format = LITERALS.matcher(fullFormat).replaceAll("");
        if (cell.getType() == CellType.NUMBER && DATE_FORMAT.matcher(format).find()) {
            // Times stored as fractions of a day fall slightly short, so round to the second.
            return cell.asDate().plusNanos(500_000_000).withNano(0).toString().replace("T00:00", "");
        }
        double number = value.round(EXCEL_DIGITS).doubleValue();
        if (format.contains(":") && Math.abs(number) < 1000) {
            // 36:45:00 is stored as days, which would pass for a latitude of 1.53.
            long millis = Math.round(Math.abs(number) * 86_400_000);
            String seconds = (millis % 60_000 < 10_000 ? "0" : "") + Text.number(millis % 60_000 / 1000.0);
            return Text.format(
                    "%s%d:%02d:%s", number < 0 ? "-" : "", millis / 3_600_000, millis / 60_000 % 60, seconds);
        }
        String text = Cell.of(number).text();
        Matcher shown = SHOWN_MEANING.matcher(fullFormat.replaceAll("[\"\\\\]", ""));
        if (shown.matches()) {
            return text + " " + shown.group(1);
        }
        return format.matches("00+") && text.matches("\\d+")
                ? "0".repeat(Math.max(0, format.length() - text.length())) + text
                : text;
    }
}
