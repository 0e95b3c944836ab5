package org.tiltmap.core.optimize;

import java.util.List;

/**
 * The best point that a search found.
 *
 * @param history each improvement, in order
 */
public record Optimum(double[] point, double value, int evaluations, List<Improvement> history) {
    /** A new best value, and the evaluation that found it, counted from 1. */
    public record Improvement(int evaluations, double value) {}

    /** The best value after some evaluations. */
    public double valueAfter(int spent) {
        double best = Double.NEGATIVE_INFINITY;
        for (Improvement step : history) {
            if (step.evaluations() <= spent) {
                best = step.value();
            }
        }
        return best;
    }
}
