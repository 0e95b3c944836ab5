package org.tiltmap.core.terrain;

/**
 * Terrain at a coarser level. A mean would flatten ridges and thin walls, and a maximum would raise every slope. So a
 * cell's crest is the highest of the four below it once the local slope is taken out, which is exact both for a plane
 * and for a wall. Its trough is likewise the lowest.
 */
record CoarseHeights(Window window, float[] crest, float[] trough) {
    static CoarseHeights nodata(Window window) {
        return new CoarseHeights(window, window.nodataArray(), window.nodataArray());
    }

    void copyInto(CoarseHeights target) {
        window.copy(crest, target.window, target.crest);
        window.copy(trough, target.window, target.trough);
    }

    CoarseHeights halved() {
        Window half = new Window(window.column() >> 1, window.row() >> 1, window.width() / 2, window.height() / 2);
        return new CoarseHeights(
                half, extreme(crest, 1, half.width(), half.height()), extreme(trough, -1, half.width(), half.height()));
    }

    /**
     * Nodata cells next to valid cells take their mean, so that interpolation works up to the edge of the data.
     *
     * @param known holds all valid cells
     */
    CoarseHeights withEdgesFilled(Window known) {
        CoarseHeights filled = this;
        Window near = known.grown(1).intersection(window);
        for (int row = near.row(); row < near.endRow(); row++) {
            for (int column = near.column(), at = window.index(column, row);
                    column < near.endColumn();
                    column++, at++) {
                if (Float.isNaN(crest[at])) {
                    filled = filled.crest != crest ? filled : new CoarseHeights(window, crest.clone(), trough.clone());
                    fill(filled, column - window.column(), row - window.row());
                }
            }
        }
        return filled;
    }

    /** @param sign 1 for the crest and -1 for the trough */
    private static float[] extreme(float[] fine, float sign, int width, int height) {
        float[] top = new float[width * height];
        for (int y = 0; y < height; y++) {
            topsOfRow(fine, sign, y, width, top);
        }
        float[] result = new float[top.length];
        for (int y = 0; y < height; y++) {
            levelRow(fine, sign, y, width, top, result);
        }
        return result;
    }

    private static void topsOfRow(float[] fine, float sign, int y, int width, float[] top) {
        for (int x = 0, a = 4 * y * width, c = a + 2 * width; x < width; x++, a += 2, c += 2) {
            top[y * width + x] =
                    higher(higher(sign * fine[a], sign * fine[a + 1]), higher(sign * fine[c], sign * fine[c + 1]));
        }
    }

    private static void levelRow(float[] fine, float sign, int y, int width, float[] top, float[] result) {
        for (int x = 0, at = y * width, a = 4 * y * width, c = a + 2 * width; x < width; x++, at++, a += 2, c += 2) {
            float across =
                    limitedSlope(x > 0 ? top[at - 1] : Float.NaN, top[at], x + 1 < width ? top[at + 1] : Float.NaN) / 4;
            float down = limitedSlope(
                            y > 0 ? top[at - width] : Float.NaN,
                            top[at],
                            at + width < top.length ? top[at + width] : Float.NaN)
                    / 4;
            float upper = higher(sign * fine[a] + across, sign * fine[a + 1] - across) + down;
            float lower = higher(sign * fine[c] + across, sign * fine[c + 1] - across) - down;
            result[at] = sign * Math.min(top[at], higher(upper, lower));
        }
    }

    private void fill(CoarseHeights filled, int column, int row) {
        float crestSum = 0;
        float troughSum = 0;
        int known = 0;
        for (int y = Math.max(0, row - 1); y <= Math.min(window.height() - 1, row + 1); y++) {
            for (int x = Math.max(0, column - 1); x <= Math.min(window.width() - 1, column + 1); x++) {
                int at = y * window.width() + x;
                if (!Float.isNaN(crest[at])) {
                    crestSum += crest[at];
                    troughSum += trough[at];
                    known++;
                }
            }
        }
        filled.crest[row * window.width() + column] = crestSum / known;
        filled.trough[row * window.width() + column] = troughSum / known;
    }

    /** The higher of two heights, of which either may be NaN. */
    private static float higher(float a, float b) {
        float both = Math.max(a, b);
        if (!Float.isNaN(both)) {
            return both;
        }
        return Float.isNaN(a) ? b : a;
    }

    /** Van Leer's limiter: the central slope on smooth ground, none at a peak or a step. */
    private static float limitedSlope(float before, float here, float after) {
        float back = here - before;
        float ahead = after - here;
        if (Float.isNaN(back + ahead)) {
            float known = higher(back, ahead);
            return Float.isNaN(known) ? 0 : known;
        }
        return (back * Math.abs(ahead) + Math.abs(back) * ahead) / (Math.abs(back) + Math.abs(ahead) + 1e-20f);
    }
}
