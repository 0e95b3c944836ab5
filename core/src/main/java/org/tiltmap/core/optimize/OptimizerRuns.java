package org.tiltmap.core.optimize;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** One optimiser's runs on one problem, each from a seed of its own. */
public record OptimizerRuns(Algorithm algorithm, List<Optimum> runs) {
    public static OptimizerRuns of(
            Algorithm algorithm,
            ToDoubleFunction<double[]> objective,
            Bounds bounds,
            SearchBudget budget,
            long firstSeed,
            int seeds) {
        return new OptimizerRuns(
                algorithm,
                IntStream.range(0, seeds)
                        .mapToObj(i -> algorithm.maximise(objective, bounds, budget, firstSeed + i))
                        .toList());
    }

    public Optimum best() {
        return Collections.max(runs, Comparator.comparingDouble(Optimum::value));
    }

    /** The sample standard deviation of the runs' results. */
    public double standardDeviation() {
        return new DescriptiveStatistics(
                        runs.stream().mapToDouble(Optimum::value).toArray())
                .getStandardDeviation();
    }

    /** The runs' mean result after some evaluations. */
    public double meanAfter(int evaluations) {
        return runs.stream()
                .mapToDouble(run -> run.valueAfter(evaluations))
                .average()
                .orElseThrow();
    }

    public double mean() {
        return meanAfter(Integer.MAX_VALUE);
    }

    public double meanEvaluations() {
        return runs.stream().mapToInt(Optimum::evaluations).average().orElseThrow();
    }

    /**
     * The expected running time: the evaluations of all runs, including failed ones, divided by the number of runs that
     * reached a value. NaN if none did.
     */
    public double expectedEvaluationsToReach(double value) {
        int[] successes = evaluationsToReach(value);
        double failed = runs.stream()
                .filter(run -> run.value() < value)
                .mapToInt(Optimum::evaluations)
                .sum();
        return successes.length == 0 ? Double.NaN : (Arrays.stream(successes).sum() + failed) / successes.length;
    }

    /** The evaluations at which each run that ever reached a value did so. */
    public int[] evaluationsToReach(double value) {
        return runs.stream()
                .flatMap(run -> run.history().stream()
                        .filter(step -> step.value() >= value)
                        .limit(1))
                .mapToInt(Optimum.Improvement::evaluations)
                .toArray();
    }
}
