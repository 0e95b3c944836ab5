package org.tiltmap.core.terrain;

/** Heights in metres on a grid. Safe to read from several threads. */
@FunctionalInterface
public interface HeightField {
    /** A new row-major array; NaN for nodata and outside the grid. */
    float[] read(Window window);
}
