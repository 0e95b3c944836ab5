package org.tiltmap.core.terrain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

class CrossingTest {
    @Property(seed = "1")
    void roundingDoesNotDecideWhichLinesARayAlongAnAxisCrosses(
            @ForAll @DoubleRange(min = 0.5, max = 1000) double cellM) {
        for (double aside : new double[] {0, 1e-7}) {
            assertThat(Crossing.along(aside / cellM, 1 / cellM, 23, 48, 1e6))
                    .extracting(Crossing::firstRow)
                    .isEqualTo(IntStream.rangeClosed(24, 48).boxed().toList());
        }
    }
}
