package org.tiltmap.core.economics.siting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AhpTest {
    /** Saaty (2008), Decision making with the analytic hierarchy process, table 2: drinks in the USA. */
    @Test
    void matchesSaatysDrinksExample() {
        Ahp drinks =
                Ahp.parse("1 9 5 2 1 1 1/2; 1/9 1 1/3 1/9 1/9 1/9 1/9; 1/5 3 1 1/3 1/4 1/3 1/9; 1/2 9 3 1 1/2 1 1/3;"
                        + " 1 9 4 2 1 2 1/2; 1 9 3 1 1/2 1 1/3; 2 9 9 3 2 3 1");
        assertThat(drinks.weights().stream().mapToDouble(w -> w).toArray())
                .containsExactly(new double[] {0.177, 0.019, 0.042, 0.116, 0.190, 0.129, 0.327}, within(0.002));
        assertThat(drinks.consistencyRatio()).isCloseTo(0.022, within(0.003));
    }

    @Test
    void circularJudgementsAreInconsistent() {
        // Every row sums to 13/3, which is therefore the eigenvalue.
        Ahp circle = Ahp.parse("[[1, 3, 0.33], [\"1/3\", 1, 3], [3, \"1/3\", 1]]");
        assertThat(circle.consistencyRatio()).isCloseTo((13.0 / 3 - 3) / 2 / 0.58, within(1e-9));
        assertThat(circle.consistent()).isFalse();
    }

    @Property(seed = "1", tries = 50)
    void ratiosOfWeightsGiveThoseWeights(
            @ForAll @DoubleRange(min = 0.1, max = 9) double a, @ForAll @DoubleRange(min = 0.1, max = 9) double b) {
        Ahp ahp = Ahp.of(new double[][] {{1, 1 / a, 1 / b}, {a, 1, a / b}, {b, b / a, 1}});
        assertThat(ahp.weights().get(1)).isCloseTo(a / (1 + a + b), within(1e-9));
        assertThat(ahp.consistencyRatio()).isCloseTo(0, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1 3; 3 1", "1 2", "1 x; 1 1", "2", "1 0; 1/0 1"})
    void otherTextIsRefused(String text) {
        assertThatThrownBy(() -> Ahp.parse(text)).isInstanceOf(IllegalArgumentException.class);
    }
}
