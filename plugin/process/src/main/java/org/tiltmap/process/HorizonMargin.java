package org.tiltmap.process;

import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.YieldKeys;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.format.raster.Grid;

/** The terrain around a cell that affects its horizon and slope. */
record HorizonMargin(double reachM) {
    /** The coarse levels of the horizon's search read terrain beyond its nominal distance. */
    private static final double DISTANCE_FACTOR = 1.4;

    /** For slopes, and for the first coarse level, which reads further beyond that distance. */
    private static final int SPARE_CELLS = 16;
    /** A host is asked for coarser cells rather than for a wider margin than this. */
    private static final int MAX_MARGIN_CELLS = 1024;

    static HorizonMargin of(Scenario scenario) {
        return new HorizonMargin(DISTANCE_FACTOR * scenario.get(YieldKeys.DISTANCE));
    }

    /** The margin, in cells, that serves a window's middle and its corners. */
    int margin(Grid grid, Window window) {
        Grid part = grid.part(window);
        double middleM = narrowestM(part, 0.5, 0.5);
        double minM = middleM;
        for (int corner = 0; corner < 4; corner++) {
            minM = Math.min(minM, narrowestM(part, corner % 2, corner >> 1));
        }
        // Cells beside a pole have almost no width.
        double cellM = Double.isFinite(middleM) ? Math.max(minM, middleM / 4) : minM;
        return (int) Math.min(1 << 28, Math.ceil(reachM / cellM)) + SPARE_CELLS;
    }

    /** The cells of a grid that are read for a window. */
    Window around(Window window, Grid grid) {
        return window.grown(margin(grid, window)).intersection(grid.extent());
    }

    /** The maximum number of a grid's cells that are read for a number of points. */
    double cellsAround(int points, Grid grid) {
        double side = 2.0 * margin(grid, grid.extent()) + 1;
        return Math.min(
                (double) grid.width() * grid.height(),
                points * Math.min(side, grid.width()) * Math.min(side, grid.height()));
    }

    /** A map's grid with its margin, on each side where the margin is still on the earth. */
    Grid widened(Grid view) {
        int margin = margin(view, view.extent());
        double x = view.width() / 2.0;
        double y = view.height() / 2.0;
        Window wide = Window.enclosing(
                view.place(-margin, y).isPresent() ? -margin : 0,
                view.place(x, -margin).isPresent() ? -margin : 0,
                view.width() + (view.place(view.width() + margin, y).isPresent() ? margin : 0),
                view.height() + (view.place(x, view.height() + margin).isPresent() ? margin : 0));
        return Grids.coarsened(view.part(wide), (margin - 1) / MAX_MARGIN_CELLS + 1);
    }

    /** Infinite off the earth. */
    private static double narrowestM(Grid grid, double across, double down) {
        return grid.frame(across * grid.width(), down * grid.height())
                .map(frame -> frame.areaM2() / frame.longerSideM())
                .orElse(Double.POSITIVE_INFINITY);
    }
}
