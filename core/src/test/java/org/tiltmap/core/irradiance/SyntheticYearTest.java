package org.tiltmap.core.irradiance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.tiltmap.core.climate.MonthlyClimate;
import org.tiltmap.core.climate.WeatherRecord;
import org.tiltmap.core.climate.WeatherSeries;
import org.tiltmap.core.climate.builtin.BuiltinClimate;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.Place;

class SyntheticYearTest {
    private static final Instant FIRST = Instant.parse("2025-01-01T00:30:00Z");

    @Property(seed = "1", tries = 8)
    void everyMonthKeepsItsIrradiation(@ForAll @DoubleRange(min = -80, max = 80) double latitude, @ForAll long seed) {
        Place place = new Place(latitude, 15);
        MonthlyClimate climate = new BuiltinClimate(Scenario.DEFAULT.climate()).monthly(place);
        WeatherSeries year = SyntheticYear.of(Scenario.DEFAULT.sampler(), place, climate, FIRST, seed);
        assertThat(year.records()).hasSize(8760);
        assertThat(year.records().get(8759).middle()).isEqualTo("2025-12-31T23:30:00Z");
        for (int month = 0; month < 12; month++) {
            assertThat(year.means().ghiKwhM2Day().get(month))
                    .isCloseTo(climate.ghiKwhM2Day().get(month), within(1e-3));
        }
    }

    @Test
    void daysDifferAndTheSeedOrdersThem() {
        Place place = new Place(48, 2);
        MonthlyClimate climate = new BuiltinClimate(Scenario.DEFAULT.climate()).monthly(place);
        IntFunction<List<Double>> juneNoons = seed -> {
            List<WeatherRecord> records = SyntheticYear.of(Scenario.DEFAULT.sampler(), place, climate, FIRST, seed)
                    .records();
            return IntStream.range(151, 181)
                    .mapToObj(day -> records.get(24 * day + 11).ghiWM2())
                    .toList();
        };
        List<Double> noons = juneNoons.apply(1);
        assertThat(Collections.max(noons)).isGreaterThan(3 * Collections.min(noons));
        assertThat(noons).isEqualTo(juneNoons.apply(1)).isNotEqualTo(juneNoons.apply(2));
    }
}
