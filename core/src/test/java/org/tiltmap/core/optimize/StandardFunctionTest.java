package org.tiltmap.core.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandardFunctionTest {
    /** By hand, one unit along the last variable. Ackley's is 20 (1 - exp(-0.2 sqrt(1/5))). */
    @ParameterizedTest
    @CsvSource({"SPHERE, 1", "ROSENBROCK, 100", "RASTRIGIN, 1", "ACKLEY, 1.71119"})
    void hasItsTextbookValues(StandardFunction function, double oneAway) {
        double[] point = function.minimum();
        assertThat(function.value(point)).isCloseTo(0, within(1e-12));
        point[StandardFunction.VARIABLES - 1]++;
        assertThat(function.value(point)).isCloseTo(oneAway, within(1e-5));
    }

    @Test
    void randomSearchSpendsItsBudgetUniformly() {
        DoubleSummaryStatistics drawn = new DoubleSummaryStatistics();
        new RandomSearch()
                .maximise(
                        x -> {
                            drawn.accept(x[0]);
                            return x[0];
                        },
                        Bounds.uniform(1, 2, 4),
                        new SearchBudget(30, 2000),
                        1);
        assertThat(drawn.getCount()).isEqualTo(2000);
        assertThat(drawn.getAverage()).isCloseTo(3, within(0.05));
    }
}
