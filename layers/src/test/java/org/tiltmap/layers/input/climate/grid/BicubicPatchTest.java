package org.tiltmap.layers.input.climate.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class BicubicPatchTest {
    private static float[] random(long seed, double gaps) {
        Random random = new Random(seed);
        float[] values = new float[100];
        for (int i = 0; i < values.length; i++) {
            values[i] = random.nextDouble() < gaps ? Float.NaN : random.nextFloat();
        }
        return values;
    }

    @Property(seed = "1")
    void valuesStayWithinTheFourCellsAround(
            @ForAll long seed,
            @ForAll @DoubleRange(min = 0, max = 1) double x,
            @ForAll @DoubleRange(min = 0, max = 1) double y) {
        float[] values = random(seed, 0);
        double[] around = DoubleStream.of(values[44], values[45], values[54], values[55])
                .sorted()
                .toArray();
        assertThat(new BicubicPatch(10, 10, 1, values).at(4.5 + x, 4.5 + y)[0])
                .isBetween(around[0] - 1e-9, around[3] + 1e-9);
    }

    @Property(seed = "1")
    void slopesMatchAcrossCellCentresAlsoBesideGaps(
            @ForAll long seed, @ForAll @DoubleRange(min = 4, max = 4.99) double along) {
        float[] values = random(seed, 0.5);
        values[44] = 0.5f;
        BicubicPatch patch = new BicubicPatch(10, 10, 1, values);
        double h = 1e-6;
        assertThat(patch.at(4.5, 4.5)[0]).isEqualTo(0.5);
        assertThat(patch.at(along, 4.5 + h)[0] + patch.at(along, 4.5 - h)[0] - 2 * patch.at(along, 4.5)[0])
                .isCloseTo(0, within(1e-3 * h));
        assertThat(patch.at(4.5 + h, along)[0] + patch.at(4.5 - h, along)[0] - 2 * patch.at(4.5, along)[0])
                .isCloseTo(0, within(1e-3 * h));
    }

    @Test
    void anIslandReachesOneCellOutToSea() {
        float[] values = random(1, 1);
        values[44] = 7;
        BicubicPatch patch = new BicubicPatch(10, 10, 1, values);
        assertThat(patch.at(5.99, 3.01)[0]).isCloseTo(7, within(1e-9));
        assertThat(patch.at(6.01, 4.5)).isNull();
    }
}
