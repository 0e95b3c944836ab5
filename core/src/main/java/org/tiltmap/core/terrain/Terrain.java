package org.tiltmap.core.terrain;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Slopes and horizons of a DEM, in true azimuths and ground metres whatever its projection. Every value depends only
 * on the DEM and the cell, so tiles, areas and single sites all agree.
 */
public final class Terrain {
    /** The largest block of cells that shares one frame. */
    private static final int BLOCK = 256;

    private static final int MIN_BLOCK = 2;
    /** How far a block's corners may be turned or stretched from its middle: 0.3 degrees or 0.5 %. */
    private static final double MAX_DISTORTION = 0.005;

    private final HeightField heights;
    private final Georeference grid;
    private final HeightPyramid pyramid;
    private final int directions;
    private final double distanceM;

    /** @param distanceM the minimum search distance for horizons; 0 leaves every horizon open */
    public Terrain(HeightField heights, Georeference grid, int directions, double distanceM) {
        this.heights = heights;
        this.grid = grid;
        this.pyramid = new HeightPyramid(heights, grid.extent());
        this.directions = directions;
        this.distanceM = distanceM;
    }

    public boolean castsShadows() {
        return distanceM > 0;
    }

    /** The tangents of the horizon by direction, then by cell. The values of nodata cells are undefined. */
    public float[][] horizons(Window window) {
        return horizons(window, null);
    }

    /**
     * @param observersM the height from which each cell looks, such as that of a module on a roof, and NaN where no
     *     horizon is needed; null for its own
     */
    public float[][] horizons(Window window, float @Nullable [] observersM) {
        float[][] tangents = new float[directions][window.cells()];
        scan(window, observersM, tangents);
        return tangents;
    }

    /** The same as {@link #horizons(Window)}, in arrays that hold at least the window and are overwritten. */
    public void horizonsInto(Window window, float[][] tangents) {
        Arrays.stream(tangents).forEach(toward -> Arrays.fill(toward, 0));
        scan(window, null, tangents);
    }

    private void scan(Window window, float @Nullable [] observersM, float[][] tangents) {
        if (!castsShadows()) {
            return;
        }
        inFrames(window, (part, frame) -> {
            float[] own = null;
            if (observersM != null) {
                own = new float[part.cells()];
                window.copy(observersM, part, own);
            }
            HorizonScan scan = new HorizonScan(pyramid, part, own, frame, distanceM);
            for (int k = 0; k < directions; k++) {
                part.copy(scan.toward(2 * Math.PI * k / directions), window, tangents[k]);
            }
        });
    }

    public Horizon horizon(int column, int row) {
        return single(horizons(new Window(column, row, 1, 1)));
    }

    /** Seen from a height other than the cell's own. */
    public Horizon horizon(int column, int row, float observerM) {
        return single(horizons(new Window(column, row, 1, 1), new float[] {observerM}));
    }

    private Horizon single(float[][] byDirection) {
        float[] tangents = new float[directions];
        for (int k = 0; k < directions; k++) {
            tangents[k] = byDirection[k][0];
        }
        return new Horizon(tangents);
    }

    /** Each cell's slope. The values of nodata cells are undefined. */
    public Ground[] ground(Window window) {
        Ground[] ground = new Ground[window.cells()];
        Arrays.fill(ground, Ground.LEVEL);
        Window margin = window.grown(1);
        float[] heightsM = heights.read(margin);
        inFrames(window, (part, frame) -> {
            for (int row = part.row(); row < part.endRow(); row++) {
                for (int column = part.column(); column < part.endColumn(); column++) {
                    ground[window.index(column, row)] =
                            Ground.of(heightsM, margin.index(column, row), margin.width(), frame);
                }
            }
        });
        return ground;
    }

    private void inFrames(Window window, BiConsumer<Window, CellFrame> visitor) {
        window.squares(BLOCK).forEach(block -> inFrames(block, window, visitor));
    }

    /** Splits a block until one frame fits it. Blocks are fixed on the DEM, whichever window is requested. */
    private void inFrames(Window block, Window window, BiConsumer<Window, CellFrame> visitor) {
        Window known = block.intersection(grid.extent());
        Window part = known.intersection(window);
        if (part.isEmpty()) {
            return;
        }
        Optional<CellFrame> middle =
                grid.frame(known.column() + known.width() / 2.0, known.row() + known.height() / 2.0);
        if (block.width() <= MIN_BLOCK
                || middle.filter(frame -> fits(frame, known)).isPresent()) {
            middle.ifPresent(frame -> visitor.accept(part, frame));
        } else {
            block.squares(block.width() / 2).forEach(quarter -> inFrames(quarter, window, visitor));
        }
    }

    private boolean fits(CellFrame frame, Window block) {
        for (double row : new double[] {block.row() + 0.5, block.endRow() - 0.5}) {
            for (double column : new double[] {block.column() + 0.5, block.endColumn() - 0.5}) {
                if (grid.frame(column, row)
                        .filter(corner -> frame.distortion(corner) <= MAX_DISTORTION)
                        .isEmpty()) {
                    return false;
                }
            }
        }
        return true;
    }
}
