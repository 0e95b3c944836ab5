package org.tiltmap.core.simulation.regression;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.tiltmap.core.optimize.Bounds;
import org.tiltmap.core.optimize.LeastSquares;
import org.tiltmap.core.support.BadInputException;

/**
 * Daily irradiation through the year as a Gaussian, a1 exp(-((n - a2) / a3)^2), and as two cubics in n that change over
 * after n = 182 (Kuterbekov et al. 2024). Both need summer in the middle, so where it falls at the turn of the year, n
 * counts from 1 July.
 *
 * @param gaussian a1, a2 and a3
 * @param firstCubic the constant first; secondCubic likewise
 */
public record SeasonalFit(boolean fromJuly, double[] gaussian, double[] firstCubic, double[] secondCubic) {
    private static final int HALF = 182;
    private static final int MIN_DAYS = 6;

    /** @param days of the year, from 1 */
    public static SeasonalFit of(int[] days, double[] irradiation) {
        double mean = Arrays.stream(irradiation).average().orElse(0);
        boolean fromJuly = IntStream.range(0, days.length)
                        .mapToDouble(i -> (irradiation[i] - mean) * Math.cos(2 * Math.PI * (days[i] + 10) / 365))
                        .sum()
                > 0;
        int[] n = Arrays.stream(days).map(day -> count(day, fromJuly)).toArray();
        double[] first = cubic(n, irradiation, each -> each <= HALF);
        double[] second = cubic(n, irradiation, each -> each > HALF);
        double max = Arrays.stream(irradiation).max().orElseThrow();
        if (max <= Arrays.stream(irradiation).min().orElseThrow() || mean <= 0) {
            throw new BadInputException("The radiation must be positive and differ from day to day.");
        }
        double[] gaussian = LeastSquares.refine(
                a -> IntStream.range(0, n.length)
                        .mapToDouble(i -> bell(a, n[i]) - irradiation[i])
                        .toArray(),
                new Bounds(new double[] {0, -365, 10}, new double[] {3 * max, 730, 5000}),
                new double[] {(max + mean) / 2, HALF, 170},
                500);
        return new SeasonalFit(fromJuly, gaussian, first, second);
    }

    public double byGaussian(int day) {
        return bell(gaussian, count(day, fromJuly));
    }

    public double byCubics(int day) {
        int n = count(day, fromJuly);
        return new PolynomialFunction(n <= HALF ? firstCubic : secondCubic).value(n);
    }

    public FitErrors gaussianErrors(int[] days, double[] irradiation) {
        return FitErrors.of(
                irradiation, Arrays.stream(days).mapToDouble(this::byGaussian).toArray());
    }

    public FitErrors cubicErrors(int[] days, double[] irradiation) {
        return FitErrors.of(
                irradiation, Arrays.stream(days).mapToDouble(this::byCubics).toArray());
    }

    private static int count(int day, boolean fromJuly) {
        return fromJuly ? (day + 183) % 365 + 1 : day;
    }

    private static double bell(double[] a, int n) {
        return a[0] * Math.exp(-Math.pow((n - a[1]) / a[2], 2));
    }

    private static double[] cubic(int[] n, double[] irradiation, IntPredicate half) {
        int[] chosen = IntStream.range(0, n.length).filter(i -> half.test(n[i])).toArray();
        long different = Arrays.stream(n).filter(half).distinct().count();
        if (different < MIN_DAYS) {
            throw new BadInputException("Too few points: each half of the year needs at least " + MIN_DAYS
                    + " different days, and one has " + different + ". Give a whole year.");
        }
        OLSMultipleLinearRegression squares = new OLSMultipleLinearRegression();
        squares.newSampleData(
                Arrays.stream(chosen).mapToDouble(i -> irradiation[i]).toArray(),
                Arrays.stream(chosen)
                        .mapToObj(i -> new double[] {n[i], Math.pow(n[i], 2), Math.pow(n[i], 3)})
                        .toArray(double[][]::new));
        return squares.estimateRegressionParameters();
    }
}
