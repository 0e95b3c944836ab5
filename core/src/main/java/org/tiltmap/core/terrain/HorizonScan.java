package org.tiltmap.core.terrain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The horizons of a window of cells that share one frame.
 *
 * <p>Near terrain is ray-marched on the DEM itself, from each cell's centre. Farther terrain is marched on coarser
 * levels from coarser observers, so each doubling of the distance costs a quarter of the one before. A coarse observer
 * is evaluated at its trough and at its crest. The line through those two results is interpolated to the finer level
 * and evaluated at each observer's own height, so a roof and the street below it keep their own horizons. A cell's
 * result does not depend on which other cells are in the window.
 */
final class HorizonScan {
    /** How many cells are marched on the DEM itself. */
    private static final int NEAR_CELLS = 24;
    /** How many of its own cells a coarse level reaches. Its cells thus subtend 1.2 to 2.4 degrees. */
    private static final int FAR_CELLS = 48;

    private final CellFrame frame;
    private final double distanceM;
    private final List<Level> levels = new ArrayList<>();

    /** One level's observers, with the tangent at each of their heights. */
    private record Level(
            Window observers, float[][] heightsM, float[][] tangents, RayMarch march, int fromCells, int toCells) {
        /** Coarse levels look a little below the horizontal, so that their lines stay straight where they cross it. */
        float floor() {
            return fromCells == 0 ? 0 : -0.1f;
        }
    }

    /** @param observersM the height from which each cell looks, and NaN where no horizon is needed; null for its own */
    HorizonScan(
            HeightPyramid pyramid, Window window, float @Nullable [] observersM, CellFrame frame, double distanceM) {
        this.frame = frame;
        this.distanceM = distanceM;
        double reachCells = distanceM / frame.narrowestM();
        Window observers = window;
        int fromCells = 0;
        for (int level = 0; level == 0 || (fromCells + 1.0) * (1 << level) < reachCells; level++) {
            int toCells = level == 0 ? NEAR_CELLS : FAR_CELLS;
            int margin = (int) Math.min(toCells, Math.ceil(reachCells / (1 << level)) + 3) + 2;
            CoarseHeights ground = pyramid.read(level, observers.grown(margin));
            levels.add(level(
                    level,
                    level == 0 ? ground : ground.withEdgesFilled(pyramid.extent(level)),
                    observers,
                    fromCells,
                    toCells));
            // One cell of overlap, so that nothing falls between two levels.
            fromCells = toCells / 2 - 1;
            observers = parents(observers);
        }
        if (observersM != null) {
            int[] wanted = IntStream.range(0, observersM.length)
                    .filter(i -> !Float.isNaN(observersM[i]))
                    .toArray();
            for (int i : wanted) {
                levels.get(0).heightsM()[0][i] = observersM[i];
            }
            levels.get(0).march().limitTo(wanted);
        }
    }

    /** The tangent of each cell's horizon toward a true azimuth, never below 0. The array is reused. */
    float[] toward(double azimuthRad) {
        double columnsPerM = frame.columns(Math.sin(azimuthRad), Math.cos(azimuthRad));
        double rowsPerM = frame.rows(Math.sin(azimuthRad), Math.cos(azimuthRad));
        for (int index = levels.size() - 1; index >= 0; index--) {
            Level level = levels.get(index);
            if (index == levels.size() - 1) {
                Arrays.stream(level.tangents()).forEach(tangents -> Arrays.fill(tangents, level.floor()));
            } else {
                inherit(levels.get(index + 1), level);
            }
            // A coarse observer and a coarse crest each stand up to a cell from the true ones.
            double limitM = distanceM + (index == 0 ? 0 : 2 * frame.narrowestM() * (1 << index));
            List<Crossing> ray = Crossing.along(
                    columnsPerM / (1 << index), rowsPerM / (1 << index), level.fromCells(), level.toCells(), limitM);
            level.march().raise(ray, level.heightsM(), level.tangents());
        }
        return levels.get(0).tangents()[0];
    }

    private Level level(int index, CoarseHeights ground, Window observers, int fromCells, int toCells) {
        float[] low = new float[observers.cells()];
        float[] high = new float[observers.cells()];
        ground.window().copy(ground.trough(), observers, low);
        ground.window().copy(ground.crest(), observers, high);
        // With two heights too close together, rounding error would dominate the line's slope.
        float minSpanM = (float) (0.1 * frame.narrowestM() * (1 << index));
        for (int i = 0; i < low.length; i++) {
            low[i] = Float.isNaN(low[i]) ? 0 : low[i];
            high[i] = high[i] > low[i] + minSpanM ? high[i] : low[i] + minSpanM;
        }
        float[][] heights = index == 0 ? new float[][] {low} : new float[][] {low, high};
        return new Level(
                observers,
                heights,
                new float[heights.length][low.length],
                new RayMarch(ground.window(), ground.crest(), observers, heights.length),
                fromCells,
                toCells);
    }

    /** The coarser observers between which these lie. */
    private static Window parents(Window observers) {
        int left = (observers.column() - 1) >> 1;
        int top = (observers.row() - 1) >> 1;
        return new Window(left, top, (observers.endColumn() >> 1) - left + 1, (observers.endRow() >> 1) - top + 1);
    }

    /** Initialises a level's tangents from those of the coarser level, which are overwritten. */
    private static void inherit(Level coarse, Level fine) {
        float[] intercept = coarse.tangents()[0];
        float[] slope = coarse.tangents()[1];
        toLines(coarse.heightsM()[0], coarse.heightsM()[1], intercept, slope);
        Window parents = coarse.observers();
        Window children = fine.observers();
        int width = children.width();
        // A row of lines stretched to the children's columns, for the parents' rows above and below.
        float[][] above = new float[2][width];
        float[][] below = new float[2][width];
        float[] heights = new float[width];
        float[] tangents = new float[width];
        int stretched = parents.row() - 1;
        for (int row = children.row(); row < children.endRow(); row++) {
            while (stretched < (row + 1) >> 1) {
                float[][] free = above;
                above = below;
                below = free;
                stretched++;
                stretch(intercept, parents.index(parents.column(), stretched), children.column(), below[0]);
                stretch(slope, parents.index(parents.column(), stretched), children.column(), below[1]);
            }
            int at = children.index(children.column(), row);
            for (int height = 0; height < fine.heightsM().length; height++) {
                System.arraycopy(fine.heightsM()[height], at, heights, 0, width);
                readLines(
                        above[0],
                        above[1],
                        below[0],
                        below[1],
                        (row & 1) == 1 ? 0.25f : 0.75f,
                        heights,
                        fine.floor(),
                        tangents);
                System.arraycopy(tangents, 0, fine.tangents()[height], at, width);
            }
        }
    }

    /** Turns the tangents at two heights into the intercept and slope of the line through them, in place. */
    private static void toLines(float[] lowM, float[] highM, float[] atLow, float[] atHigh) {
        for (int i = 0; i < lowM.length; i++) {
            float slope = (atHigh[i] - atLow[i]) / (highM[i] - lowM[i]);
            atHigh[i] = slope;
            atLow[i] -= slope * lowM[i];
        }
    }

    /** Each child lies a quarter of the way from its parent's centre to a neighbour's. */
    private static void stretch(float[] parents, int firstParent, int firstColumn, float[] children) {
        int parent = firstParent;
        int child = 0;
        if ((firstColumn & 1) == 0) {
            children[child++] = 0.25f * parents[parent] + 0.75f * parents[parent + 1];
            parent++;
        }
        for (; child + 1 < children.length; child += 2, parent++) {
            children[child] = 0.75f * parents[parent] + 0.25f * parents[parent + 1];
            children[child + 1] = 0.25f * parents[parent] + 0.75f * parents[parent + 1];
        }
        if (child < children.length) {
            children[child] = 0.75f * parents[parent] + 0.25f * parents[parent + 1];
        }
    }

    private static void readLines(
            float[] interceptAbove,
            float[] slopeAbove,
            float[] interceptBelow,
            float[] slopeBelow,
            float belowShare,
            float[] heightsM,
            float floor,
            float[] tangents) {
        float aboveShare = 1 - belowShare;
        for (int i = 0; i < tangents.length; i++) {
            tangents[i] = aboveShare * (interceptAbove[i] + slopeAbove[i] * heightsM[i]);
        }
        for (int i = 0; i < tangents.length; i++) {
            tangents[i] = Math.max(floor, tangents[i] + belowShare * (interceptBelow[i] + slopeBelow[i] * heightsM[i]));
        }
    }
}
