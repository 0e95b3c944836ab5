package org.tiltmap.layers.input.online;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

class AxisWeightsTest {
    @Property(tries = 200, seed = "1")
    void aLineStaysExactAtAnyCellSizeAndPastTheEdges(
            @ForAll @DoubleRange(min = -0.5, max = 3) double start,
            @ForAll @DoubleRange(min = 0.1, max = 9) double step) {
        int stored = 40;
        AxisWeights axis = AxisWeights.of(start, step, (int) ((stored - start) / step), stored, false);
        assertThat(axis.start() + axis.span()).isLessThanOrEqualTo(stored);
        for (int cell = 0; cell < axis.first().length; cell++) {
            double value = 0;
            for (int i = 0; i < axis.weights()[cell].length; i++) {
                value += axis.weights()[cell][i] * (7 + axis.first()[cell] + i + 0.5);
            }
            assertThat(value).isCloseTo(7 + start + (cell + 0.5) * step, within(2e-4));
        }
    }
}
