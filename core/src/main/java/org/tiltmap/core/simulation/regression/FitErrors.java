package org.tiltmap.core.simulation.regression;

import java.util.Arrays;

/**
 * The errors of fitted values against the true ones.
 *
 * @param mapePercent NaN if a true value is zero
 */
public record FitErrors(double r2, double rmse, double mapePercent) {
    static FitErrors of(double[] actual, double[] fitted) {
        double mean = Arrays.stream(actual).average().orElseThrow();
        double squaredErrors = 0;
        double total = 0;
        double relative = 0;
        for (int i = 0; i < actual.length; i++) {
            double error = fitted[i] - actual[i];
            squaredErrors += error * error;
            total += (actual[i] - mean) * (actual[i] - mean);
            relative += actual[i] == 0 ? Double.NaN : Math.abs(error / actual[i]);
        }
        return new FitErrors(
                1 - squaredErrors / total, Math.sqrt(squaredErrors / actual.length), 100 * relative / actual.length);
    }
}
