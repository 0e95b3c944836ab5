package org.tiltmap.core.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ArcTangentTest {
    @Property(tries = 2000, seed = "1")
    void agreesWithTheLibraryInEveryDirection(@ForAll long seed) {
        Random random = new Random(seed);
        double y = random.nextGaussian();
        double x = random.nextGaussian();

        assertThat(ArcTangent.of(y, x)).isCloseTo(StrictMath.atan2(y, x), within(1e-15));
        assertThat(ArcTangent.of(y / x)).isCloseTo(StrictMath.atan(y / x), within(1e-15));
    }

    @Test
    void isExactOnTheAxesAndDiagonals() {
        double[] values = {0.0, -0.0, 2, -2, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NaN};
        for (double y : values) {
            for (double x : values) {
                assertThat(Double.valueOf(ArcTangent.of(y, x)))
                        .as("%s, %s", y, x)
                        .isEqualTo(Double.valueOf(StrictMath.atan2(y, x)));
            }
        }
    }
}
