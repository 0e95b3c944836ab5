package org.tiltmap.core.terrain;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tiltmap.core.support.BoundedCache;

/**
 * The terrain at ever coarser levels, each with half the cells per side of the last. Chunks are built when first needed
 * and kept within a budget, so memory does not grow with the DEM or with the horizon distance.
 */
final class HeightPyramid {
    private static final int CHUNK = 512;
    /** A coarse chunk covers far more ground, all of which must be read before one tile can use it. */
    private static final int COARSE_CHUNK = 128;

    private static final int LEVELS_PER_CHUNK = 4;
    /** Each level's slope needs a margin of two cells in the level below: 2 + 4 + 8 + 16, rounded up. */
    private static final int HALO = 32;

    private static final long BUDGET_BYTES = 64L << 20;

    private static final long COARSE_BUDGET_BYTES = 16L << 20;

    private final HeightField heights;
    private final Window extent;

    /** One cache for each base level. In a shared one, building a coarse chunk would evict its neighbours. */
    private final List<BoundedCache<Window, List<CoarseHeights>>> chunks = IntStream.range(
                    0, Integer.SIZE / LEVELS_PER_CHUNK)
            .mapToObj(tier -> new BoundedCache<Window, List<CoarseHeights>>(
                    tier == 0 ? BUDGET_BYTES : COARSE_BUDGET_BYTES,
                    levels -> 11L * levels.get(0).window().cells()))
            .toList();

    HeightPyramid(HeightField heights, Window extent) {
        this.heights = heights;
        this.extent = extent;
    }

    /** A window in the cells of a level; level 0 is the DEM. */
    CoarseHeights read(int level, Window window) {
        if (level == 0) {
            float[] fine = heights.read(window);
            return new CoarseHeights(window, fine, fine);
        }
        int baseLevel = (level - 1) / LEVELS_PER_CHUNK * LEVELS_PER_CHUNK;
        int up = level - baseLevel;
        CoarseHeights result = CoarseHeights.nodata(window);

        int side = baseLevel == 0 ? CHUNK : COARSE_CHUNK;
        for (Window piece : window.intersection(extent(level)).squares(side >> up)) {
            Window chunk = new Window(piece.column() << up, piece.row() << up, side, side);
            chunks.get(baseLevel / LEVELS_PER_CHUNK)
                    .get(chunk, core -> build(baseLevel, core))
                    .get(up - 1)
                    .copyInto(result);
        }
        return result;
    }

    /** The cells of a level that hold the DEM. */
    Window extent(int level) {
        return new Window(0, 0, ((extent.width() - 1) >> level) + 1, ((extent.height() - 1) >> level) + 1);
    }

    private List<CoarseHeights> build(int baseLevel, Window core) {
        CoarseHeights level = read(baseLevel, core.grown(HALO));
        List<CoarseHeights> levels = new ArrayList<>();
        for (int up = 1; up <= LEVELS_PER_CHUNK; up++) {
            level = level.halved();
            CoarseHeights kept = CoarseHeights.nodata(
                    new Window(core.column() >> up, core.row() >> up, core.width() >> up, core.height() >> up));
            level.copyInto(kept);
            levels.add(kept);
        }
        return levels;
    }
}
