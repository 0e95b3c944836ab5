package org.tiltmap.layers.format.raster;

import java.awt.geom.AffineTransform;
import org.tiltmap.core.terrain.Window;

/** Picks every nth cell of a grid, starting with the first, as GDAL's nearest-neighbour overviews do. */
public final class Thinning {
    private Thinning() {}

    /** The picked cells of a window that starts on one, counted in steps. */
    public static Window of(Window window, int step) {
        return new Window(
                window.column() / step,
                window.row() / step,
                (window.width() - 1) / step + 1,
                (window.height() - 1) / step + 1);
    }

    /** Their values. */
    public static float[] of(Window window, float[] values, int step) {
        Window thin = of(window, step);
        float[] picked = new float[thin.cells()];
        for (int y = 0; y < thin.height(); y++) {
            for (int x = 0; x < thin.width(); x++) {
                picked[y * thin.width() + x] = values[(y * window.width() + x) * step];
            }
        }
        return picked;
    }

    /** The grid of large cells whose centres are those of the picked cells. */
    public static Grid of(Grid grid, int step) {
        AffineTransform coarse = grid.cellToWorld();
        coarse.translate(0.5 - step / 2.0, 0.5 - step / 2.0);
        coarse.scale(step, step);
        Window thin = of(grid.extent(), step);
        return new Grid(thin.width(), thin.height(), coarse, grid.crs());
    }
}
