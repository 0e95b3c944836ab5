package org.tiltmap.core.optimize;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** Brent's (1973) search for the maximum of a unimodal function. */
public final class Brent {
    private Brent() {}

    /** The position of the maximum, to within a tolerance. The end points are never evaluated. */
    public static double maximise(
            DoubleUnaryOperator function, double low, double high, double guess, double tolerance) {
        return new BrentOptimizer(1e-10, tolerance / 2)
                .optimize(
                        new MaxEval(200),
                        new UnivariateObjectiveFunction(function::applyAsDouble),
                        GoalType.MAXIMIZE,
                        new SearchInterval(low, high, guess))
                .getPoint();
    }
}
