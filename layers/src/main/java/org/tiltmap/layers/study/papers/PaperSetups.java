package org.tiltmap.layers.study.papers;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.tiltmap.core.climate.Climate;
import org.tiltmap.core.climate.ClimateAssumptions;
import org.tiltmap.core.climate.builtin.BuiltinClimate;
import org.tiltmap.core.pv.array.Period;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.simulation.point.Assessment;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.terrain.Ground;
import org.tiltmap.core.terrain.Horizon;
import org.tiltmap.layers.input.model.SimulationModels;
import org.tiltmap.layers.render.chart.XyChart;

/** What the tilt papers share: they maximise irradiation under an isotropic sky, on open level ground. */
final class PaperSetups {
    static final Scenario MAX_IRRADIATION =
            Scenario.DEFAULT.with("objective=irradiation").with("sky.model=isotropic");
    static final BuiltinClimate BUILTIN = new BuiltinClimate(ClimateAssumptions.DEFAULT);
    static final List<String> MONTHS = Arrays.stream(Month.values())
            .map(month -> month.getDisplayName(TextStyle.SHORT, Locale.ENGLISH))
            .toList();

    private PaperSetups() {}

    static Assessment assess(Scenario scenario, Place place, Climate climate) {
        return SimulationModels.load(scenario, new Notices()).assess(place, climate, Horizon.OPEN, Ground.LEVEL);
    }

    static XyChart monthChart(String title, String axis) {
        return new XyChart(title, "Month", axis).xNames(MONTHS);
    }

    static void monthLine(XyChart chart, String name, ToDoubleFunction<Period> value) {
        chart.line(name, monthAxis(), Period.MONTHS.stream().mapToDouble(value).toArray());
    }

    static double[] monthAxis() {
        return IntStream.range(0, MONTHS.size()).asDoubleStream().toArray();
    }
}
