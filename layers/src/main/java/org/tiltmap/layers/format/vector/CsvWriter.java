package org.tiltmap.layers.format.vector;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.tiltmap.layers.format.table.Cell;
import org.tiltmap.layers.format.table.FormulaEscaping;
import org.tiltmap.layers.format.table.Row;
import org.tiltmap.layers.format.table.Table;

/** Writes a table's cells as UTF-8 with commas and decimal points, and no byte-order mark. */
final class CsvWriter {
    private CsvWriter() {}

    static void write(Table table, Path file) throws IOException {
        // This writer replaces half a surrogate pair, where the one from Files would fail.
        try (Writer out = new OutputStreamWriter(Files.newOutputStream(file), StandardCharsets.UTF_8)) {
            StringBuilder text = new StringBuilder();
            append(table.names().stream().map(Cell::of).toList(), text);
            for (Row row : table.rows()) {
                append(row.cells(), text);
                if (text.length() > 1 << 15) {
                    out.append(text);
                    text.setLength(0);
                }
            }
            out.append(text);
        }
    }

    private static void append(List<Cell> cells, StringBuilder line) throws IOException {
        for (int column = 0; column < cells.size(); column++) {
            Cell cell = cells.get(column);
            if (column > 0) {
                line.append(',');
            }
            if (!(cell instanceof Cell.Text)) {
                line.append(cell.text());
            } else if (cell.text().indexOf(';') >= 0 || cell.text().indexOf('\t') >= 0) {
                // Unquoted, these would start a new cell, perhaps a formula, where they are the separator.
                line.append('"' + FormulaEscaping.escape(cell.text()).replace("\"", "\"\"") + '"');
            } else {
                CSVFormat.RFC4180.print(FormulaEscaping.escape(cell.text()), line, true);
            }
        }
        line.append('\n');
    }
}
