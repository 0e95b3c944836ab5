package org.tiltmap.fitting.climate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;

/** The global monthly means, and the seasonal patterns by which places differ from them. */
final class SeasonalPatterns {
    private SeasonalPatterns() {}

    static double[] mean(List<Sample> samples) {
        return IntStream.range(0, samples.get(0).values().length)
                .mapToDouble(month -> samples.stream()
                                .mapToDouble(s -> s.weight(month) * s.values()[month])
                                .sum()
                        / samples.stream().mapToDouble(s -> s.weight(month)).sum())
                .toArray();
    }

    /**
     * First a constant, so that the finest level refines the annual mean; then the principal components of what is
     * left, from cells that have all months. Each has a mean square of 1.
     */
    static double[][] leading(List<Sample> samples, double[] mean, int count) {
        int months = mean.length;
        double[][] covariance = new double[months][months];
        for (Sample sample : samples) {
            if (Arrays.stream(sample.monthWeights()).allMatch(monthWeight -> monthWeight > 0)) {
                double[] anomaly = IntStream.range(0, months)
                        .mapToDouble(m -> sample.values()[m] - mean[m])
                        .toArray();
                double level = Arrays.stream(anomaly).sum() / months;
                double weight =
                        IntStream.range(0, months).mapToDouble(sample::weight).sum();
                for (int a = 0; a < months; a++) {
                    for (int b = 0; b < months; b++) {
                        covariance[a][b] += weight * ((anomaly[a] - level) * (anomaly[b] - level));
                    }
                }
            }
        }
        double[][] patterns = new double[count][months];
        Arrays.fill(patterns[0], 1);
        if (count > 1) {
            EigenDecomposition components = new EigenDecomposition(new Array2DRowRealMatrix(covariance));
            for (int pattern = 1; pattern < count; pattern++) {
                patterns[pattern] = components
                        .getEigenvector(pattern - 1)
                        .mapMultiply(Math.sqrt(months))
                        .toArray();
            }
        }
        return patterns;
    }
}
