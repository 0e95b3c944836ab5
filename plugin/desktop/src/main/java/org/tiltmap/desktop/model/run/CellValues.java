package org.tiltmap.desktop.model.run;

import org.tiltmap.core.terrain.Window;

/** Values over a map's cells, read at any coarseness. Safe to read from several threads. */
@FunctionalInterface
public interface CellValues {
    /**
     * Every so many cells, as {@link org.tiltmap.raster.Thinning} picks them. NaN is nodata and outside.
     *
     * @param step a power of two
     * @param window counted in steps
     */
    float[] read(int step, Window window);

    default float at(int column, int row) {
        return read(1, new Window(column, row, 1, 1))[0];
    }
}
