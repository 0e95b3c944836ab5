package org.tiltmap.core.optimize;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;

/** Bounded Levenberg-Marquardt least squares. Each variable is mapped through a sine to keep it within bounds. */
public final class LeastSquares {
    private static final double DIFFERENCE_STEP_RAD = 1e-7;
    /** The sine's derivative is zero at the bounds, so a start on a bound would never leave it. */
    private static final double INSIDE = 0.9999;

    private final UnaryOperator<double[]> residuals;
    private final Bounds bounds;
    private double[] best;
    private double minSum;

    private LeastSquares(UnaryOperator<double[]> residuals, Bounds bounds, double[] start) {
        this.residuals = residuals;
        this.bounds = bounds;
        this.best = start;
        this.minSum = sumOfSquares(residuals.apply(start));
    }

    /** The nearest local minimum, or the best point found within the steps. It is never worse than the start. */
    public static double[] refine(UnaryOperator<double[]> residuals, Bounds bounds, double[] start, int steps) {
        return new LeastSquares(residuals, bounds, start).run(steps);
    }

    /** The sum of squares. */
    public static double sumOfSquares(double[] residuals) {
        double sum = 0;
        for (double each : residuals) {
            sum += each * each;
        }
        return sum;
    }

    private double[] run(int steps) {
        double[] angles = new double[bounds.size()];
        Arrays.setAll(
                angles,
                j -> bounds.width(j) == 0
                        ? 0
                        : Math.asin(INSIDE * (2 * (best[j] - bounds.low()[j]) / bounds.width(j) - 1)));
        try {
            new LevenbergMarquardtOptimizer()
                    .withInitialStepBoundFactor(0.1)
                    .optimize(new LeastSquaresBuilder()
                            .start(angles)
                            .model(this::withJacobian)
                            .target(new double[at(angles).length])
                            .maxEvaluations(steps)
                            .maxIterations(steps)
                            .build());
            return best;
        } catch (MathIllegalStateException outOfSteps) {
            return best;
        }
    }

    private Pair<RealVector, RealMatrix> withJacobian(RealVector angles) {
        double[] here = at(angles.toArray());
        double[][] jacobian = new double[here.length][bounds.size()];
        for (int j = 0; j < bounds.size(); j++) {
            double[] shifted = angles.toArray();
            shifted[j] += DIFFERENCE_STEP_RAD;
            double[] there = bounds.width(j) == 0 ? here : at(shifted);
            for (int i = 0; i < here.length; i++) {
                jacobian[i][j] = (there[i] - here[i]) / DIFFERENCE_STEP_RAD;
            }
        }
        return new Pair<>(new ArrayRealVector(here, false), new Array2DRowRealMatrix(jacobian, false));
    }

    private double[] at(double[] angles) {
        double[] point = new double[angles.length];
        Arrays.setAll(point, j -> bounds.low()[j] + bounds.width(j) * (1 + Math.sin(angles[j])) / 2);
        double[] errors = residuals.apply(point);
        double sum = sumOfSquares(errors);
        if (sum < minSum) {
            minSum = sum;
            best = point;
        }
        return errors;
    }
}
