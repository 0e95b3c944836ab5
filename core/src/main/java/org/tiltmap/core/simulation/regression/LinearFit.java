package org.tiltmap.core.simulation.regression;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Text;

/**
 * Ordinary least squares with an intercept, and its diagnostics.
 *
 * @param coefficients the intercept first; standardErrors likewise
 * @param leftOut each value as predicted from all the others
 * @param inflation each predictor's variance inflation factor
 */
public record LinearFit(
        double[] coefficients,
        double[] standardErrors,
        double[] actual,
        double[] fitted,
        double[] leftOut,
        double[] inflation) {
    /** The other predictors then explain 99.99 % of one. */
    private static final double COLLINEAR_INFLATION = 1e4;

    /** @param rows the predictors' values for each point */
    public static LinearFit of(List<String> names, double[][] rows, double[] actual) {
        int needed = names.size() + 3;
        if (rows.length < needed) {
            throw new BadInputException("Too few points: " + (names.size() + 1) + " coefficients need at least "
                    + needed + " to be fitted and validated, and there are " + rows.length
                    + ". Add sites or drop predictors.");
        }
        if (isConstant(actual)) {
            throw new BadInputException(
                    "The target is " + Text.number(actual[0]) + " at every point, so there is nothing to fit.");
        }
        double[] inflation = inflation(names, MatrixUtils.createRealMatrix(rows));
        OLSMultipleLinearRegression squares = new OLSMultipleLinearRegression();
        RealMatrix design = MatrixUtils.createRealMatrix(Arrays.stream(rows)
                .map(row -> DoubleStream.concat(DoubleStream.of(1), Arrays.stream(row))
                        .toArray())
                .toArray(double[][]::new));
        squares.newSampleData(actual, rows);
        double[] coefficients = squares.estimateRegressionParameters();
        double[] fitted = design.operate(coefficients);
        RealMatrix variance = MatrixUtils.createRealMatrix(squares.estimateRegressionParametersVariance());
        double[] leftOut = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            RealVector point = design.getRowVector(i);
            double leverage = point.dotProduct(variance.operate(point));
            if (leverage > 1 - 1e-7) {
                throw new BadInputException(
                        "Without point " + (i + 1)
                                + " the predictors are collinear, so it alone would set a coefficient. Add sites like it, or drop a predictor.");
            }
            leftOut[i] = actual[i] + (fitted[i] - actual[i]) / (1 - leverage);
        }
        return new LinearFit(
                coefficients, squares.estimateRegressionParametersStandardErrors(), actual, fitted, leftOut, inflation);
    }

    public FitErrors errors() {
        return FitErrors.of(actual, fitted);
    }

    public FitErrors leaveOneOut() {
        return FitErrors.of(actual, leftOut);
    }

    /** The diagonal of the inverse of the predictors' correlations. Refuses collinear predictors. */
    private static double[] inflation(List<String> names, RealMatrix predictors) {
        for (int j = 0; j < names.size(); j++) {
            if (isConstant(predictors.getColumn(j))) {
                throw new BadInputException(
                        "The predictor " + names.get(j) + " is the same at every point, which makes it"
                                + " collinear with the intercept. Drop it, or add sites where it differs.");
            }
            predictors.setColumn(j, StatUtils.normalize(predictors.getColumn(j)));
        }
        SingularValueDecomposition parts = new SingularValueDecomposition(predictors);
        double[] inflation = new double[names.size()];
        Arrays.setAll(
                inflation,
                j -> (predictors.getRowDimension() - 1)
                        * IntStream.range(0, names.size())
                                .mapToDouble(k -> Math.pow(
                                        parts.getV().getEntry(j, k) / Math.max(1e-8, parts.getSingularValues()[k]), 2))
                                .sum());
        List<String> collinear = IntStream.range(0, names.size())
                .filter(j -> inflation[j] > COLLINEAR_INFLATION)
                .mapToObj(names::get)
                .toList();
        if (!collinear.isEmpty()) {
            throw new BadInputException(
                    "The predictors are collinear: at these points " + String.join(" and ", collinear)
                            + " can be derived from the others, so their effects cannot be separated. Drop one.");
        }
        return inflation;
    }

    private static boolean isConstant(double[] values) {
        return StatUtils.max(values) - StatUtils.min(values) <= 1e-12 * Math.abs(values[0]);
    }
}
