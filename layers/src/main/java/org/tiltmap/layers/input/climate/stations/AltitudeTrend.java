package org.tiltmap.layers.input.climate.stations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * The change of clearness index with altitude that interpolation between neighbours does not explain. It is never
 * extrapolated beyond the stations' range of altitudes.
 */
record AltitudeTrend(double clearnessPerM, double lowestM, double highestM) {
    static final AltitudeTrend NONE = new AltitudeTrend(0, 0, 0);

    private static final int MIN_STATIONS = 8;

    /** Neighbours' errors are not independent, so the slope must be several times its standard error. */
    private static final double MIN_T_STATISTIC = 3.5;

    /** Regresses each left-out station's error in clearness on its height above its neighbours. */
    static AltitudeTrend fit(List<Normals> stations, Map<Integer, Kriging.Weights> leftOut) {
        if (stations.size() < MIN_STATIONS
                || stations.stream()
                        .anyMatch(station -> station.place().altitudeM().isEmpty())) {
            return NONE;
        }
        double[] altitudesM = stations.stream()
                .mapToDouble(station -> station.place().altitudeM().orElseThrow())
                .toArray();
        double[] clearness = stations.stream()
                .mapToDouble(station -> station.clearness().mean())
                .toArray();
        List<double[]> errors = new ArrayList<>();
        leftOut.forEach((station, weights) -> errors.add(new double[] {
            altitudesM[station] - weights.mean(other -> altitudesM[other]),
            clearness[station] - weights.mean(other -> clearness[other])
        }));
        SimpleRegression fit = new SimpleRegression(false);
        errors.forEach(error -> fit.addData(error[0], error[1]));
        double squaresWithout = 0;
        double squaresWith = 0;
        for (double[] error : errors) {
            fit.removeData(error[0], error[1]);
            squaresWithout += error[1] * error[1];
            squaresWith += Math.pow(error[1] - fit.getSlope() * error[0], 2);
            fit.addData(error[0], error[1]);
        }
        boolean supported = squaresWith < 0.8 * squaresWithout
                && squaresWithout > 1e-12
                && !(Math.abs(fit.getSlope()) < MIN_T_STATISTIC * fit.getSlopeStdErr());
        DoubleSummaryStatistics range = Arrays.stream(altitudesM).summaryStatistics();
        return supported ? new AltitudeTrend(fit.getSlope(), range.getMin(), range.getMax()) : NONE;
    }

    boolean exists() {
        return clearnessPerM != 0;
    }

    double clearnessChange(OptionalDouble stationM, OptionalDouble placeM) {
        return exists() && placeM.isPresent()
                ? clearnessPerM * (Math.max(lowestM, Math.min(highestM, placeM.getAsDouble())) - stationM.orElseThrow())
                : 0;
    }
}
