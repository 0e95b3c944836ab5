package org.tiltmap.core.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AlgorithmTest {
    private static double bowl(double[] x) {
        return -(Math.pow(x[0] - 3, 2) + 2 * Math.pow(x[1] - 1, 2) + Math.pow(x[2] - 12, 2));
    }

    @ParameterizedTest
    @EnumSource(Algorithm.class)
    void findsAPeakThatLiesOnABound(Algorithm algorithm) {
        Optimum found =
                algorithm.maximise(AlgorithmTest::bowl, Bounds.uniform(3, 0, 10), new SearchBudget(20, 3000), 1);
        assertThat(found.point()).containsExactly(new double[] {3, 1, 10}, within(0.05));
    }

    @ParameterizedTest
    @EnumSource(value = Algorithm.class, mode = EnumSource.Mode.EXCLUDE, names = "BRENT")
    void avoidsLocalMaximaAndUndefinedValues(Algorithm algorithm) {
        ToDoubleFunction<double[]> rastrigin =
                x -> x[0] < 1 ? Double.NaN : 10 * Math.cos(2 * Math.PI * (x[0] - 7)) - Math.pow(x[0] - 7, 2);
        OptimizerRuns trials =
                OptimizerRuns.of(algorithm, rastrigin, Bounds.uniform(1, 0, 10), new SearchBudget(40, 2000), 1, 5);
        assertThat(trials.best().point()[0]).isCloseTo(7, within(0.01));
        assertThat(trials.runs().get(0).history())
                .isNotEqualTo(trials.runs().get(1).history());
    }

    @Property(seed = "1", tries = 60)
    void keepsItsBoundsBudgetAndSeed(
            @ForAll Algorithm algorithm, @ForAll long seed, @ForAll @IntRange(min = 6, max = 200) int budget) {
        AtomicInteger calls = new AtomicInteger();
        ToDoubleFunction<double[]> watched = x -> {
            calls.incrementAndGet();
            assertThat(Arrays.stream(x).allMatch(each -> each >= -2 && each <= 5))
                    .isTrue();
            return bowl(x);
        };
        Optimum found = algorithm.maximise(watched, Bounds.uniform(3, -2, 5), new SearchBudget(6, budget), seed);
        assertThat(found.evaluations()).isEqualTo(calls.get()).isLessThanOrEqualTo(budget);
        assertThat(found.value()).isEqualTo(bowl(found.point())).isEqualTo(found.valueAfter(budget));
        assertThat(found.history()).extracting(Optimum.Improvement::value).isSorted();
        assertThat(algorithm
                        .maximise(watched, Bounds.uniform(3, -2, 5), new SearchBudget(6, budget), seed)
                        .history())
                .isEqualTo(found.history());
    }

    @Test
    void constrictionIsClercAndKennedys() {
        assertThat(ParticleSwarm.constricted(2.05, 2.05).inertia()).isCloseTo(0.72984, within(1e-5));
    }

    @Test
    void leastSquaresCrossesRosenbrocksValley() {
        double[] found = LeastSquares.refine(
                x -> new double[] {10 * (x[1] - x[0] * x[0]), 1 - x[0]},
                Bounds.uniform(2, -2, 2),
                new double[] {-1.2, 1},
                200);
        Assertions.assertThat(found).containsExactly(new double[] {1, 1}, within(1e-5));
    }

    @Test
    void failedRunsCountInTheExpectedEvaluations() {
        Optimum lucky = new Optimum(new double[1], 1, 300, List.of(new Optimum.Improvement(20, 1)));
        Optimum failed = new Optimum(new double[1], 0.5, 300, List.of(new Optimum.Improvement(5, 0.5)));
        assertThat(new OptimizerRuns(Algorithm.BAT, List.of(lucky, failed, lucky)).expectedEvaluationsToReach(0.9))
                .isEqualTo((20 + 300 + 20) / 2.0);
        assertThat(new OptimizerRuns(Algorithm.BAT, List.of(failed)).expectedEvaluationsToReach(0.9))
                .isNaN();
    }
}
