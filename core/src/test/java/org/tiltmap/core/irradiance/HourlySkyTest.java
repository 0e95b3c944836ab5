package org.tiltmap.core.irradiance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltmap.core.climate.HourlyClimate;
import org.tiltmap.core.climate.Monthly;
import org.tiltmap.core.climate.WeatherRecord;
import org.tiltmap.core.climate.WeatherSeries;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.sun.Almanac;
import org.tiltmap.core.support.Place;

class HourlySkyTest {
    private static final Place STATION = new Place(45, 0, 0);
    private static final Duration HOUR = Duration.ofHours(1);
    private static final WeatherSeries.Sampling MEAN = WeatherSeries.Sampling.MEAN_OF_STEP;

    /** A clearness index of 0.5 all year. */
    private static HourlyClimate halfClear() {
        return new HourlyClimate(
                new WeatherSeries(
                        STATION,
                        HOUR,
                        MEAN,
                        IntStream.range(0, 8760)
                                .mapToObj(hour -> {
                                    Instant middle = Instant.parse("2022-01-01T00:30:00Z")
                                            .plus(HOUR.multipliedBy(hour));
                                    return new WeatherRecord(
                                            middle,
                                            middle.atOffset(ZoneOffset.UTC).getMonthValue() - 1,
                                            StepSun.of(STATION, middle, HOUR, MEAN)
                                                            .extraterrestrialHorizontalWM2()
                                                    / 2,
                                            null,
                                            10,
                                            2);
                                })
                                .toList()),
                0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {45, 40, 50})
    void clearnessIsKeptAtAnotherLatitude(double latitudeDeg) {
        double topKwhM2 = Almanac.DAYS
                * Monthly.each(month -> Almanac.extraterrestrialKwhM2Day(latitudeDeg, month))
                        .mean();
        assertThat(Scenario.DEFAULT.sampler().year(latitudeDeg, halfClear()).ghiKwhM2())
                .isCloseTo(topKwhM2 / 2, withinPercentage(0.7));
    }

    @Test
    void theSunriseHourKeepsItsSunAboveTheHorizon() {
        // At the equinox the sun rises here at 06:07, with the equation of time.
        Instant middle = Instant.parse("2022-03-20T05:55:00Z");
        StepSun sun = StepSun.of(STATION, middle, HOUR, MEAN);
        assertThat(sun.daylightFraction()).isCloseTo(17.0 / 60, within(0.02));
        assertThat(sun.cosZenith()).isPositive();
        assertThat(StepSun.of(STATION, middle, HOUR, WeatherSeries.Sampling.SNAPSHOT)
                        .cosZenith())
                .isNegative();
    }
}
