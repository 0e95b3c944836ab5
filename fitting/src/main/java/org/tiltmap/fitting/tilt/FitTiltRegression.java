package org.tiltmap.fitting.tilt;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.tiltmap.core.climate.ClimateAssumptions;
import org.tiltmap.core.climate.builtin.BuiltinClimate;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.simulation.point.Assessment;
import org.tiltmap.core.simulation.point.SimulationModel;
import org.tiltmap.core.simulation.regression.TiltRegression;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.support.Text;
import org.tiltmap.core.terrain.Ground;
import org.tiltmap.core.terrain.Horizon;
import org.tiltmap.layers.input.model.SimulationModels;

/** Fits {@link TiltRegression#WORLD} to the best tilts of the world's land, and validates it on held-out places. */
public final class FitTiltRegression {
    private static final double MAX_LATITUDE_DEG = 70;
    private static final int PLACES = 40_000;
    /**
     * The built-in ground is smooth and extends a little beyond the coast, so only ground above this counts as land.
     */
    private static final double LAND_M = 100;
    /** Places are left out in whole blocks, since neighbours share their climate. */
    private static final int BLOCK_DEG = 20;

    private FitTiltRegression() {}

    /** @param tiltDeg negative toward the pole */
    record Sample(Place place, double ghiKwhM2, double tiltDeg) {
        double[] terms() {
            return TiltRegression.terms(place.latitudeDeg(), place.altitudeM().orElseThrow(), ghiKwhM2);
        }

        double errorDeg(TiltRegression model) {
            return model.tiltDeg(place.latitudeDeg(), place.altitudeM().orElseThrow(), ghiKwhM2) - tiltDeg;
        }

        int fold() {
            return Math.floorMod(
                    (int) Math.floor(place.longitudeDeg() / BLOCK_DEG)
                            + 2 * (int) Math.floor(place.latitudeDeg() / BLOCK_DEG),
                    5);
        }
    }

    public static void main(String[] args) {
        List<Sample> samples = samples(PLACES);
        TiltRegression model = fit(samples);
        double squares = 0;
        for (int fold = 0; fold < 5; fold++) {
            int left = fold;
            TiltRegression without =
                    fit(samples.stream().filter(sample -> sample.fold() != left).toList());
            squares += samples.stream()
                    .filter(sample -> sample.fold() == left)
                    .mapToDouble(sample -> Math.pow(sample.errorDeg(without), 2))
                    .sum();
        }
        System.out.println("coefficients: "
                + Arrays.stream(model.coefficients())
                        .mapToObj(value -> Text.format("%.5g", value))
                        .collect(Collectors.joining(", ")));
        System.out.println(Text.format(
                "%d places; RMS error on blocks left out: %.2f degrees",
                samples.size(), Math.sqrt(squares / samples.size())));
    }

    /** The land among some places spread evenly over the globe, by the golden angle. */
    static List<Sample> samples(int places) {
        SimulationModel model = SimulationModels.load(Scenario.DEFAULT, new Notices());
        BuiltinClimate climate = new BuiltinClimate(ClimateAssumptions.DEFAULT);
        return IntStream.range(0, places)
                .mapToObj(i -> new Place(Math.toDegrees(Math.asin(2 * (i + 0.5) / places - 1)), i * 137.50776405 % 360))
                .map(place -> place.atAltitude(BuiltinClimate.groundAltitudeM(place)))
                .filter(place -> Math.abs(place.latitudeDeg()) < MAX_LATITUDE_DEG
                        && place.altitudeM().orElseThrow() > LAND_M)
                .map(place -> {
                    Assessment site = model.assess(place, climate.monthly(place), Horizon.OPEN, Ground.LEVEL);
                    boolean towardEquator = (site.best().azimuthDeg() == 180) == (place.latitudeDeg() >= 0);
                    double tiltDeg = site.best().tiltDeg();
                    return new Sample(place, site.ghiKwhM2(), towardEquator ? tiltDeg : -tiltDeg);
                })
                .toList();
    }

    static TiltRegression fit(List<Sample> samples) {
        OLSMultipleLinearRegression squares = new OLSMultipleLinearRegression();
        squares.setNoIntercept(true);
        squares.newSampleData(
                samples.stream().mapToDouble(Sample::tiltDeg).toArray(),
                samples.stream().map(Sample::terms).toArray(double[][]::new));
        return new TiltRegression(squares.estimateRegressionParameters());
    }
}
