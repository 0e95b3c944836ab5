package org.tiltmap.core.optimize;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** Brent's (1973) search for the maximum of a unimodal function. */
public final class Brent {
    private static final int MAX_PARABOLAS = 6;

    /** A parabola is trusted once its second best point is within this many tolerances of its best. */
    private static final double NEAR_TOLERANCES = 10;

    private record Point(double x, double value) {}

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

    /**
     * The same in about half the evaluations, for a smooth function and a good guess: each new point is the vertex of
     * the parabola through the best three. Where that does not converge, {@link #maximise} is used. The result
     * can be an end point.
     *
     * @param stride the distance between the first three points; at most a quarter of the interval
     */
    public static double maximiseNear(
            DoubleUnaryOperator function, double low, double high, double guess, double stride, double tolerance) {
        double middle = Math.max(low + 1.25 * stride, Math.min(high - 1.25 * stride, guess));
        Point[] points = new Point[4];
        for (int i = 0; i < 3; i++) {
            insert(points, i, middle + (i - 1) * stride, function);
        }
        for (int parabola = 0; parabola < MAX_PARABOLAS; parabola++) {
            double best = points[0].x();
            double next = vertex(points[0], points[1], points[2]);
            if (!(next > low + tolerance && next < high - tolerance)) {
                double end = next < best ? low : high;
                if (!Double.isNaN(next) && risesToEnd(function, end, Math.copySign(tolerance, best - end), points[0])) {
                    return end;
                }
                break;
            }
            if (Math.abs(next - best) < tolerance / 2) {
                if (Math.abs(points[1].x() - best) < NEAR_TOLERANCES * tolerance) {
                    return best;
                }
                // Distant points can agree by chance, so the slope is measured here.
                next = best + Math.copySign(tolerance / 2, next - best);
            }
            insert(points, 3, next, function);
        }
        return maximise(function, low, high, guess, tolerance);
    }

    private static boolean risesToEnd(DoubleUnaryOperator function, double end, double inward, Point best) {
        double atEnd = function.applyAsDouble(end);
        return atEnd >= best.value() && atEnd >= function.applyAsDouble(end + inward);
    }

    /** Adds a point to some that are sorted from the highest value down. */
    private static void insert(Point[] points, int count, double x, DoubleUnaryOperator function) {
        Point point = new Point(x, function.applyAsDouble(x));
        int at = count;
        for (; at > 0 && points[at - 1].value() < point.value(); at--) {
            points[at] = points[at - 1];
        }
        points[at] = point;
    }

    /** NaN if the parabola has no maximum. */
    private static double vertex(Point a, Point b, Point c) {
        double slope = (b.value() - a.value()) / (b.x() - a.x());
        double curvature = ((c.value() - a.value()) / (c.x() - a.x()) - slope) / (c.x() - b.x());
        return curvature < 0 ? (a.x() + b.x() - slope / curvature) / 2 : Double.NaN;
    }
}
