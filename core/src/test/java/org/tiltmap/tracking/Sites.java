package org.tiltmap.tracking;

import java.time.Instant;
import org.tiltmap.builtin.BuiltinClimate;
import org.tiltmap.climate.Climate;
import org.tiltmap.climate.MonthlyClimate;
import org.tiltmap.climate.WeatherSeries;
import org.tiltmap.place.Place;
import org.tiltmap.scenario.Scenario;
import org.tiltmap.sky.SyntheticYear;
import org.tiltmap.testing.Models;

/** Trials on the built-in climate. */
final class Sites {
    private Sites() {}

    static Scenario scenario(String... assignments) {
        Scenario scenario = Scenario.DEFAULT;
        for (String assignment : assignments) {
            scenario = scenario.with(assignment);
        }
        return scenario;
    }

    static MonthlyClimate climate(Place place) {
        return new BuiltinClimate(Scenario.DEFAULT.climate()).monthly(place);
    }

    static Trial trial(Place place, String... assignments) {
        return trial(place, climate(place), assignments);
    }

    static Trial trial(Place place, Climate climate, String... assignments) {
        Scenario scenario = scenario(assignments);
        return new Trial(scenario, Models.of(Humidity.corrected(scenario)), place, climate);
    }

    static WeatherSeries hours(Place place, String firstMiddle, long seed) {
        return SyntheticYear.of(Scenario.DEFAULT.sampler(), place, climate(place), Instant.parse(firstMiddle), seed);
    }
}
