package org.tiltmap.fitting.tilt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tiltmap.core.simulation.regression.TiltRegression;
import org.tiltmap.core.support.Place;

class FitTiltRegressionTest {
    @Test
    void theShippedCoefficientsAreThoseOfTodaysPhysics() {
        List<FitTiltRegression.Sample> samples = FitTiltRegression.samples(6000);
        TiltRegression fresh = FitTiltRegression.fit(samples);
        for (FitTiltRegression.Sample sample : samples) {
            assertThat(sample.errorDeg(TiltRegression.WORLD))
                    .as("run fitting/fit-tilt-regression")
                    .isCloseTo(sample.errorDeg(fresh), within(0.5));
        }
    }

    @Test
    void recoversAKnownRule() {
        Random random = new Random(1);
        List<FitTiltRegression.Sample> samples = Stream.generate(() -> {
                    Place place = new Place(random.nextDouble(-60, 60), 0, random.nextDouble(3000));
                    double ghi = random.nextDouble(900, 2400);
                    return new FitTiltRegression.Sample(
                            place, ghi, 2 + 0.7 * Math.abs(place.latitudeDeg()) + ghi / 500);
                })
                .limit(50)
                .toList();
        assertThat(FitTiltRegression.fit(samples).coefficients())
                .containsExactly(new double[] {2, 0.7, 0, 0, 2, 0}, within(1e-8));
    }
}
