package org.tiltmap.desktop.model.run;

import java.util.function.IntPredicate;
import org.tiltmap.core.support.BoundedCache;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.format.raster.Thinning;
import org.tiltmap.layers.format.raster.tiff.GeoTiffOutput;

/**
 * Cell values that are read tile by tile through a cache. A step that is not stored is thinned from the next finer one.
 */
public final class TilePyramid implements CellValues {
    public static final int TILE = GeoTiffOutput.TILE;

    private record Key(TilePyramid owner, int step, Window tile) {}

    /** A tile cache that several pyramids share. */
    public static final class Budget {
        private final BoundedCache<Key, float[]> tiles;

        /** @param heapShare 8 gives it an eighth of the heap, or of 2 GB if the heap is larger */
        public Budget(int heapShare) {
            tiles = new BoundedCache<>(
                    Math.min(2L << 30, Runtime.getRuntime().maxMemory()) / heapShare, tile -> 4L * tile.length);
        }
    }

    private final Window extent;
    private final IntPredicate stored;
    private final CellValues source;
    private final Budget budget;

    /** @param stored the steps that the source provides, which must include 1 */
    public TilePyramid(Window extent, IntPredicate stored, CellValues source, Budget budget) {
        this.extent = extent;
        this.stored = stored;
        this.source = source;
        this.budget = budget;
    }

    /** The finest step at which an area is at most {@code side} cells wide and high. */
    public static int stepFor(Window area, int side) {
        return Math.max(1, 2 * Integer.highestOneBit((Math.max(area.width(), area.height()) - 1) / side));
    }

    /** An area of the map's cells, counted in steps. */
    public static Window inSteps(Window area, int step) {
        double size = step;
        return Window.enclosing(area.column() / size, area.row() / size, area.endColumn() / size, area.endRow() / size);
    }

    @Override
    public float[] read(int step, Window window) {
        Window all = Thinning.of(extent, step);
        float[] values = window.nodataArray();
        for (Window square : window.intersection(all).squares(TILE)) {
            Window tile = square.intersection(all);
            tile.copy(budget.tiles.get(new Key(this, step, tile), key -> load(step, tile)), window, values);
        }
        return values;
    }

    private float[] load(int step, Window tile) {
        if (stored.test(step)) {
            return source.read(step, tile);
        }
        Window finer = new Window(2 * tile.column(), 2 * tile.row(), 2 * tile.width(), 2 * tile.height());
        // Full-resolution reads bypass the cache, or one wide view would evict everything.
        return Thinning.of(finer, step == 2 ? source.read(1, finer) : read(step / 2, finer), 2);
    }
}
