package org.tiltmap.core.roof;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import org.tiltmap.core.terrain.CellFrame;
import org.tiltmap.core.terrain.Window;

/** The surface heights of a window of cells. Cells are numbered row by row within the window; NaN is nodata. */
public record HeightPatch(Window window, float[] heightsM, CellFrame frame) {
    int width() {
        return window.width();
    }

    int x(int cell) {
        return cell % window.width();
    }

    int y(int cell) {
        return cell / window.width();
    }

    /** The steps to the four cells that share an edge with one. */
    int[] sides() {
        return new int[] {1, -1, width(), -width()};
    }

    /** The steps to the eight cells around one. */
    int[] around() {
        return new int[] {1, -1, width(), -width(), width() + 1, width() - 1, 1 - width(), -1 - width()};
    }

    /** A part of this patch. */
    HeightPatch part(Window inside) {
        float[] heights = inside.nodataArray();
        window.copy(heightsM, inside, heights);
        return new HeightPatch(inside, heights, frame);
    }

    /** The window that holds some cells, which are in rising order. */
    Window bounds(int[] cells) {
        IntSummaryStatistics columns = Arrays.stream(cells).map(this::x).summaryStatistics();
        int top = y(cells[0]);
        return new Window(
                window.column() + columns.getMin(),
                window.row() + top,
                columns.getMax() - columns.getMin() + 1,
                y(cells[cells.length - 1]) - top + 1);
    }

    /** Where a cell lies in the array of another window. */
    public int index(int cell, Window other) {
        return other.index(window.column() + x(cell), window.row() + y(cell));
    }
}
