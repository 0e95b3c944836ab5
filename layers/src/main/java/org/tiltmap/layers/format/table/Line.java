package org.tiltmap.layers.format.table;

import java.util.List;

/**
 * One record of delimited text or one row of a worksheet, before any is known to be the header.
 *
 * @param number the line on which it starts, from 1
 */
public record Line(int number, List<String> cells) {
    public Line {
        cells = List.copyOf(cells);
    }

    /** The cell, or empty text beyond the end of the line. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    public int filled() {
        int filled = 0;
        for (String cell : cells) {
            filled += cell.isEmpty() ? 0 : 1;
        }
        return filled;
    }
}
