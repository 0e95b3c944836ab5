package org.tiltmap.layers.format.raster.tiff;

import org.tiltmap.core.terrain.Window;

/** A run's layer, with its overviews. Any number of threads may read it. */
public interface LayerRaster extends AutoCloseable {
    Window extent();

    int bands();

    /** Whether every nth cell can be read without reading those between. */
    boolean stores(int step);

    /** @param window counted in steps; NaN comes back for nodata and for outside */
    float[] read(int band, int step, Window window);

    /** A cell's height over its width on the ground, near enough to draw by, and negative if the rows run northward. */
    double cellAspect();

    @Override
    void close();
}
