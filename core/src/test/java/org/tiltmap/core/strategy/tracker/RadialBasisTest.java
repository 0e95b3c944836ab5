package org.tiltmap.core.strategy.tracker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tiltmap.core.climate.WeatherRecord;
import org.tiltmap.core.climate.WeatherSeries;
import org.tiltmap.core.support.Place;

class RadialBasisTest {
    @Test
    void learnsASmoothFunctionBetweenItsExamples() {
        double[][] inputs = IntStream.rangeClosed(0, 60)
                .mapToObj(i -> new double[] {i / 10.0})
                .toArray(double[][]::new);
        RadialBasis network = new RadialBasis(
                inputs,
                Arrays.stream(inputs)
                        .map(x -> new double[] {5 + Math.sin(x[0])})
                        .toArray(double[][]::new),
                12,
                1);
        for (double x = 0.05; x < 6; x += 0.5) {
            assertThat(network.estimate(x)[0]).isCloseTo(5 + Math.sin(x), within(0.01));
        }
    }

    @Test
    void heldOutDaysAreNotLearnt() {
        // A plain daily wave, with the held-out days 10 degrees warmer: a model that never saw them is off by all 10.
        Place place = new Place(30, 0);
        WeatherSeries base = Sites.hours(place, "2025-01-01T00:30:00Z", 1);
        List<WeatherRecord> records = IntStream.range(0, 8760)
                .mapToObj(hour -> {
                    WeatherRecord record = base.records().get(hour);
                    double airTemperatureC = 20 + 5 * Math.sin(hour * Math.PI / 12) + (hour / 24 % 5 == 4 ? 10 : 0);
                    return new WeatherRecord(
                            record.middle(), record.month(), record.ghiWM2(), record.split(), airTemperatureC, 3);
                })
                .toList();
        WeatherEstimate estimate =
                new WeatherEstimate(new WeatherSeries(place, base.step(), base.sampling(), records), 1);
        assertThat(estimate.skills().get(1).rmse()).isCloseTo(10, within(0.05));
        assertThat(estimate.skills().get(1).tableRmse()).isCloseTo(10, within(1e-6));
        assertThat(estimate.skills().get(2).rmse()).isLessThan(0.01);
        assertThat(estimate.estimated().means().ghiKwhM2Day().mean())
                .isCloseTo(base.means().ghiKwhM2Day().mean(), withinPercentage(3));
    }
}
