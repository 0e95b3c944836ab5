package org.tiltmap.desktop.model.run;

import org.tiltmap.core.terrain.Window;

/** Values over a map's cells, read at any resolution. Safe to read from several threads. */
@FunctionalInterface
public interface CellValues {
    /**
     * Reads every n-th cell, as {@link org.tiltmap.raster.Thinning} picks them. NaN means nodata or off the grid.
     *
     * @param step n, a power of two
     * @param window counted in steps
     */
    float[] read(int step, Window window);

    default float at(int column, int row) {
        return read(1, new Window(column, row, 1, 1))[0];
    }
}
