package org.tiltmap.core.economics.siting;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tiltmap.core.economics.finance.Fleet;

/**
 * A weighted sum of criteria, each scaled from 0 to 1 between its 1st and 99th percentile over the suitable land, so
 * that a few outliers do not set the scale. A criterion that is the same everywhere counts as 1.
 */
public final class Score {
    private static final double TAIL = 0.01;
    private static final Criterion[] CRITERIA = Criterion.values();

    /**
     * The criteria at one point, and the area that it represents.
     *
     * @param criteria in the order of {@link Criterion}
     */
    public record Sample(double[] criteria, double areaKm2) {
        public Sample {
            criteria = criteria.clone();
        }
    }

    private final double[] weights = new double[CRITERIA.length];
    private final double[] worst = new double[CRITERIA.length];

    /** From the worst to the best, and so negative where less is better. */
    private final double[] span = new double[CRITERIA.length];

    /** @param shares the weights, which sum to 1 */
    public Score(Map<Criterion, Double> shares, List<Sample> land) {

        shares.forEach((criterion, share) -> {
            int i = criterion.ordinal();
            double[] ends = quantiles(land, i, TAIL, 1 - TAIL);
            if (ends[1] - ends[0] == 0) {
                // Nearly all the land is alike, so the rest sets the scale.
                ends = quantiles(land, i, 0, 1);
            }
            weights[i] = share;
            worst[i] = ends[criterion.lessIsBetter() ? 1 : 0];
            span[i] = ends[criterion.lessIsBetter() ? 0 : 1] - worst[i];
        });
    }

    /** The score that gave these {@link #terms}. */
    public Score(double[] terms) {
        DoubleBuffer.wrap(terms).get(weights).get(worst).get(span);
    }

    /** All that defines it, for another machine. */
    public double[] terms() {
        return Stream.of(weights, worst, span).flatMapToDouble(Arrays::stream).toArray();
    }

    public double of(double[] criteria) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            if (weights[i] > 0) {
                sum += weights[i] * (span[i] == 0 ? 1 : Math.max(0, Math.min(1, (criteria[i] - worst[i]) / span[i])));
            }
        }
        return Math.min(1, sum);
    }

    /** The change of a fleet's score for one standard deviation of the yield. */
    public double error(Fleet fleet, Uncertainty uncertainty) {
        double share = uncertainty.lifePercent() / 100;
        return step(Criterion.YIELD, share * fleet.yieldKwh())
                + step(Criterion.NPV, uncertainty.npvErrorPerKwp(fleet))
                + step(Criterion.CO2, share * 1000 * fleet.co2KtPerYear() / fleet.mwp());
    }

    private double step(Criterion criterion, double change) {
        int i = criterion.ordinal();
        return span[i] == 0 ? 0 : weights[i] * Math.min(1, change / span[i]);
    }

    private static double[] quantiles(List<Sample> land, int criterion, double... shares) {
        Sample[] sorted = land.toArray(Sample[]::new);
        Arrays.sort(sorted, (one, other) -> Double.compare(one.criteria[criterion], other.criteria[criterion]));
        double total = land.stream().mapToDouble(sample -> sample.areaKm2).sum();
        return Arrays.stream(shares)
                .map(share -> {
                    double below = 0;
                    double reached = 0;
                    for (int i = 0; i < sorted.length && below <= share * total; i++) {
                        reached = sorted[i].criteria[criterion];
                        below += sorted[i].areaKm2;
                    }
                    return reached;
                })
                .toArray();
    }
}
