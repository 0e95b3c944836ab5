package org.tiltmap.desktop.model.roofs;

import java.util.List;
import org.tiltmap.layers.format.table.Cell;
import org.tiltmap.layers.format.table.Row;

/** One row of a run's table. */
public record StoredFigures(List<String> columns, Row row) {
    /** NaN where it is empty. */
    public double number(String column) {
        return cell(column).number();
    }

    public String text(String column) {
        return cell(column).text();
    }

    /** The results follow the user's columns. */
    private Cell cell(String column) {
        return row.cells().get(columns.lastIndexOf(column));
    }
}
