package org.tiltmap.reproduce;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.tiltmap.builtin.BuiltinClimate;
import org.tiltmap.chart.XyChart;
import org.tiltmap.climate.Climate;
import org.tiltmap.climate.ClimateAssumptions;
import org.tiltmap.input.Notices;
import org.tiltmap.mount.Period;
import org.tiltmap.place.Place;
import org.tiltmap.scenario.Scenario;
import org.tiltmap.site.Assessment;
import org.tiltmap.study.Studies;
import org.tiltmap.terrain.Ground;
import org.tiltmap.terrain.Horizon;

/** What the tilt papers share: they seek the most light under an isotropic sky, on open level ground. */
final class Setups {
    static final Scenario MOST_LIGHT =
            Scenario.DEFAULT.with("objective=irradiation").with("sky.model=isotropic");
    static final BuiltinClimate BUILTIN = new BuiltinClimate(ClimateAssumptions.DEFAULT);
    static final List<String> MONTHS = Arrays.stream(Month.values())
            .map(month -> month.getDisplayName(TextStyle.SHORT, Locale.ENGLISH))
            .toList();

    private Setups() {}

    static Assessment assess(Scenario scenario, Place place, Climate climate) {
        return Studies.load(scenario, new Notices()).assess(place, climate, Horizon.OPEN, Ground.LEVEL);
    }

    static XyChart monthChart(String title, String axis) {
        return new XyChart(title, "Month", axis).xNames(MONTHS);
    }

    static void monthLine(XyChart chart, String name, ToDoubleFunction<Period> value) {
        chart.line(
                name,
                IntStream.range(0, MONTHS.size()).asDoubleStream().toArray(),
                Period.MONTHS.stream().mapToDouble(value).toArray());
    }
}
