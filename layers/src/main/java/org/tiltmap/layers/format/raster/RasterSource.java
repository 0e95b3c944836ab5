package org.tiltmap.layers.format.raster;

import org.tiltmap.core.terrain.Window;

/** Georeferenced numbers, read a window at a time. Safe to read from several threads. */
public interface RasterSource {
    /** What messages call it: the file's path as given. */
    String name();

    Grid grid();

    int bands();

    /** Row-major values with scale and offset applied; NaN for nodata and outside the grid. Bands count from 0. */
    float[] read(int band, Window window);

    /** The columns that are decoded together, so that a reader of many windows can ask for them together. */
    default int storedWidth() {
        return 1;
    }
}
