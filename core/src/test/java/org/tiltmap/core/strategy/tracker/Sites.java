package org.tiltmap.core.strategy.tracker;

import java.time.Instant;
import org.tiltmap.core.climate.Climate;
import org.tiltmap.core.climate.MonthlyClimate;
import org.tiltmap.core.climate.WeatherSeries;
import org.tiltmap.core.climate.builtin.BuiltinClimate;
import org.tiltmap.core.irradiance.SyntheticYear;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.Place;
import org.tiltmap.testing.Models;

/** Strategy simulations on the built-in climate. */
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

    static StrategySimulation simulation(Place place, String... assignments) {
        return simulation(place, climate(place), assignments);
    }

    static StrategySimulation simulation(Place place, Climate climate, String... assignments) {
        Scenario scenario = scenario(assignments);
        return new StrategySimulation(
                scenario, SiteArray.openAndLevel(Models.of(Humidity.corrected(scenario)), place), climate);
    }

    static WeatherSeries hours(Place place, String firstMiddle, long seed) {
        return SyntheticYear.of(Scenario.DEFAULT.sampler(), place, climate(place), Instant.parse(firstMiddle), seed);
    }
}
