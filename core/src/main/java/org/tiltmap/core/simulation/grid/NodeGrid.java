package org.tiltmap.core.simulation.grid;

import java.util.Optional;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.terrain.Georeference;
import org.tiltmap.core.terrain.Window;

/**
 * Grid nodes at a regular spacing of cells in an area, and on its last column and row.
 *
 * @param area the cells that are mapped, in the grid's coordinates
 */
record NodeGrid(Georeference grid, Window area, int spacing) {
    /** The node at or before a column. */
    int across(int column) {
        return (column - area.column()) / spacing;
    }

    int down(int row) {
        return (row - area.row()) / spacing;
    }

    /** How far a column lies from its node toward the next. */
    float acrossShare(int column) {
        return share(column - area.column(), area.width());
    }

    float downShare(int row) {
        return share(row - area.row(), area.height());
    }

    Optional<Place> place(int across, int down) {
        return grid.place(
                area.column() + cell(across, area.width()) + 0.5, area.row() + cell(down, area.height()) + 0.5);
    }

    Optional<Place> middle() {
        return grid.place(area.column() + area.width() / 2.0, area.row() + area.height() / 2.0);
    }

    private float share(int offset, int size) {
        int node = offset / spacing;
        return (float) (offset - node * spacing) / Math.max(1, cell(node + 1, size) - node * spacing);
    }

    private int cell(int node, int size) {
        return Math.min(node * spacing, size - 1);
    }
}
