package org.tiltmap.layers.format.table;

import java.util.List;

/**
 * Rows under named columns.
 *
 * @param source what messages call the table, usually its file's name
 */
public record Table(String source, List<Column> columns, List<Row> rows) {
    public Table {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
        for (Row row : rows) {
            if (row.cells().size() != columns.size()) {
                throw new IllegalArgumentException("row " + row.number() + " does not match the columns " + columns);
            }
        }
    }

    public List<String> names() {
        return columns.stream().map(Column::name).toList();
    }
}
