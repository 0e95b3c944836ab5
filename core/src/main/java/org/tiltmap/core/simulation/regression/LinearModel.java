package org.tiltmap.core.simulation.regression;

import java.util.Arrays;
import java.util.List;

/**
 * A fitted equation, and the range of each predictor over which it was fitted.
 *
 * @param coefficients the intercept, then one for each term
 * @param ranges that of lat is signed, although the equation takes degrees from the equator
 */
public record LinearModel(String target, List<RegressionTerm> terms, double[] coefficients, List<Range> ranges) {
    public static final String LATITUDE = "lat";
    public static final String ALTITUDE = "alt";
    public static final String IRRADIATION = "ghi";

    /** The equation of Namoune, Chaker and Saouane (2024), with the range of their four cities. */
    public static final LinearModel ALGERIA = new LinearModel(
            "tilt",
            List.of(RegressionTerm.parse(LATITUDE), RegressionTerm.parse(IRRADIATION)),
            new double[] {14.894094, 0.72962996, -0.00156659},
            List.of(new Range(LATITUDE, 22.78, 36.75), new Range(IRRADIATION, 1763, 2890)));

    /** @param minAbsolute the minimum absolute value, which matters where both signs occur */
    public record Range(String predictor, double min, double max, double minAbsolute) {
        Range(String predictor, double min, double max) {
            this(predictor, min, max, min);
        }

        public static Range of(String predictor, double[] values) {
            return new Range(
                    predictor,
                    Arrays.stream(values).min().orElseThrow(),
                    Arrays.stream(values).max().orElseThrow(),
                    Arrays.stream(values).map(Math::abs).min().orElseThrow());
        }
    }

    public LinearModel {
        List<String> ranged = ranges.stream().map(Range::predictor).toList();
        if (coefficients.length != terms.size() + 1
                || !terms.stream().allMatch(term -> ranged.containsAll(term.factors()))) {
            throw new IllegalArgumentException("every term needs a coefficient and every predictor a range");
        }
    }
}
