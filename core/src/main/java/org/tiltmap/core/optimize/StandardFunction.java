package org.tiltmap.core.optimize;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Standard test functions, each with a minimum of 0 and its usual range. The minimum is moved off the middle of the
 * range, and to both sides of zero, so that a search gains nothing by drifting to either.
 */
public enum StandardFunction {
    SPHERE(5.12),
    /** A narrow curved valley. */
    ROSENBROCK(2.048),
    /** A local minimum near every point of the integer grid. */
    RASTRIGIN(5.12),
    /** Nearly level far from its one deep minimum. */
    ACKLEY(32.768);

    public static final int VARIABLES = 5;
    public static final int SEEDS = 11;
    public static final SearchBudget BUDGET = new SearchBudget(30, 6000);

    /** Where the minimum lies, in half ranges. */
    private static final double[] MINIMUM = {0.3, -0.2, 0.1, -0.4, 0.25};

    private final double halfRange;

    StandardFunction(double halfRange) {
        this.halfRange = halfRange;
    }

    /** The median, over the seeds, of the lowest value that an optimiser finds within the budget. */
    public double medianMinimum(Optimizer optimizer) {
        Bounds bounds = Bounds.uniform(VARIABLES, -halfRange, halfRange);
        return IntStream.rangeClosed(1, SEEDS)
                .mapToDouble(seed -> -optimizer
                        .maximise(point -> -value(point), bounds, BUDGET, seed)
                        .value())
                .sorted()
                .toArray()[SEEDS / 2];
    }

    double[] minimum() {
        return Arrays.stream(MINIMUM).map(share -> share * halfRange).toArray();
    }

    double value(double[] point) {
        double squares = 0;
        double cosines = 0;
        double valley = 0;
        double previous = 0;
        for (int i = 0; i < VARIABLES; i++) {
            double x = point[i] - MINIMUM[i] * halfRange;
            squares += x * x;
            cosines += Math.cos(2 * Math.PI * x);
            double offFloor = x + 1 - (previous + 1) * (previous + 1);
            valley += i == 0 ? 0 : 100 * offFloor * offFloor + previous * previous;
            previous = x;
        }
        return switch (this) {
            case SPHERE -> squares;
            case ROSENBROCK -> valley;
            case RASTRIGIN -> squares + 10 * (VARIABLES - cosines);
            case ACKLEY ->
                20 - 20 * Math.exp(-0.2 * Math.sqrt(squares / VARIABLES)) + Math.E - Math.exp(cosines / VARIABLES);
        };
    }
}
