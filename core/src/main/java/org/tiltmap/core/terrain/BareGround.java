package org.tiltmap.core.terrain;

import java.util.stream.IntStream;
import org.tiltmap.core.support.BoundedCache;

/**
 * The ground under a surface model, estimated by a morphological opening (Zhang et al. 2003). That removes whatever is
 * narrower than its window, and leaves an even slope as it is.
 */
public final class BareGround implements HeightField {
    private static final double BLOCK_M = 4;

    /** Half of the window, in blocks. Few buildings or crowns are 60 m wide in both directions. */
    private static final int REACH = 7;

    private static final int SQUARE = 96;

    private final BoundedCache<Window, float[]> known = new BoundedCache<>(16L << 20, square -> 4L * square.length);
    private final HeightField surface;
    private final int block;

    public BareGround(HeightField surface, double cellSizeM) {
        this.surface = surface;
        this.block = (int) Math.max(1, Math.round(BLOCK_M / cellSizeM));
    }

    @Override
    public float[] read(Window window) {
        Window blocks = Window.enclosing(
                (double) window.column() / block,
                (double) window.row() / block,
                (double) window.endColumn() / block,
                (double) window.endRow() / block);
        float[] opened = new float[blocks.cells()];
        for (Window square : blocks.squares(SQUARE)) {
            square.copy(known.get(square, this::opened), blocks, opened);
        }
        float[] groundM = new float[window.cells()];
        int[] across = IntStream.range(window.column(), window.endColumn())
                .map(column -> Math.floorDiv(column, block))
                .toArray();
        for (int row = window.row(), cell = 0; row < window.endRow(); row++) {
            int down = Math.floorDiv(row, block);
            for (int column : across) {
                groundM[cell++] = opened[blocks.index(column, down)];
            }
        }
        return groundM;
    }

    /** The ground of a square of blocks. */
    private float[] opened(Window square) {
        Window blocks = square.grown(2 * REACH);
        Window cells = new Window(
                blocks.column() * block, blocks.row() * block, blocks.width() * block, blocks.height() * block);
        float[] heightsM = surface.read(cells);
        float[] lowest = blocks.nodataArray();
        for (int y = 0, cell = 0; y < cells.height(); y++) {
            for (int at = y / block * blocks.width(), end = at + blocks.width(); at < end; at++) {
                float low = lowest[at];
                for (int x = 0; x < block; x++, cell++) {
                    low = heightsM[cell] < low || Float.isNaN(low) ? heightsM[cell] : low;
                }
                lowest[at] = low;
            }
        }
        float[] groundM = new float[square.cells()];
        blocks.copy(extreme(extreme(lowest, blocks, -1), blocks, 1), square, groundM);
        return groundM;
    }

    /** @param sign 1 for the highest within the reach, and -1 for the lowest */
    private static float[] extreme(float[] values, Window window, int sign) {
        return along(along(values, window.width(), 1, sign), window.height(), window.width(), sign);
    }

    private static float[] along(float[] values, int length, int step, int sign) {
        float[] result = values.clone();
        for (int at = 0; at < values.length; at++) {
            int position = at / step % length;
            for (int i = Math.max(-REACH, -position); i <= REACH && position + i < length; i++) {
                float other = values[at + i * step];
                result[at] = sign * other > sign * result[at] || Float.isNaN(result[at]) ? other : result[at];
            }
        }
        return result;
    }
}
