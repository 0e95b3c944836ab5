package org.tiltmap.core.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class HeightPyramidTest {
    private static final int CORNER = 8192;

    private final AtomicLong cellsRead = new AtomicLong();

    /** A continent that rises 1 cm for each column and 2 cm for each row from the corner of four coarse chunks. */
    private final HeightPyramid pyramid = new HeightPyramid(
            window -> {
                cellsRead.addAndGet(window.cells());
                float[] heights = new float[window.cells()];
                for (int row = 0; row < window.height(); row++) {
                    for (int column = 0; column < window.width(); column++) {
                        heights[row * window.width() + column] =
                                (float) heightM(window.column() + column + 0.5, window.row() + row + 0.5);
                    }
                }
                return heights;
            },
            new Window(0, 0, 200_000, 200_000));

    private static double heightM(double column, double row) {
        return 0.01 * (column - CORNER) + 0.02 * (row - CORNER);
    }

    @Test
    void farGroundIsReadOnceAndOnlyNearWhereItIsNeeded() {
        Window round = new Window(CORNER / 32 - 50, CORNER / 32 - 50, 100, 100);
        CoarseHeights coarse = pyramid.read(5, round);
        for (int i = 0; i < round.cells(); i++) {
            double middleM = heightM(32 * (round.column() + i % 100 + 0.5), 32 * (round.row() + i / 100 + 0.5));
            assertThat((double) coarse.crest()[i]).isCloseTo(middleM, within(1e-3));
        }
        assertThat(cellsRead.getAndSet(0)).isLessThan(6L * round.cells() * 32 * 32);
        pyramid.read(5, round.shifted(8, 0));
        assertThat(cellsRead).hasValue(0);
    }
}
