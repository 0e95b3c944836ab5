package org.tiltmap.layers.study.papers;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.plot.Plot;
import org.tiltmap.core.climate.ClimateZone;
import org.tiltmap.core.optimize.Algorithm;
import org.tiltmap.core.optimize.Optimum;
import org.tiltmap.core.optimize.SearchBudget;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.simulation.point.SimulationModel;
import org.tiltmap.core.strategy.tilt.DualAxisPath;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.input.model.SimulationModels;
import org.tiltmap.layers.render.chart.XyChart;

/** A dual-axis tracker in Surat on three clear days, with each step optimised separately by five optimisers. */
final class Surat implements Paper {
    private static final double LATITUDE_DEG = 21.1702;
    private static final double ALTITUDE_M = 13;
    private static final double AREA_M2 = 15.32;
    private static final double EFFICIENCY = 0.12;
    private static final double FROM_HOUR = 7;
    private static final double TO_HOUR = 17;
    private static final int STEPS = 40;
    private static final SearchBudget BUDGET = new SearchBudget(40, 2000);
    private static final Scenario SCENARIO =
            PaperSetups.MAX_IRRADIATION.with("sky.albedo=0.7").with("sky.hottel=tropical");
    private static final List<Algorithm> ALGORITHMS =
            List.of(Algorithm.TLBO, Algorithm.JAYA, Algorithm.RAO3, Algorithm.DE, Algorithm.GA);

    /** A day of the year from 1, with the kWh that the paper's results give for each algorithm. */
    private record Day(int number, double... publishedKwh) {}

    private static final List<Day> DAYS = List.of(
            new Day(58, 13.4953, 13.4664, 13.4805, 13.5539, 13.5437),
            new Day(136, 16.1713, 16.1436, 16.1125, 16.2079, 16.1969),
            new Day(350, 9.4490, 9.4071, 9.5174, 9.4881, 9.4846));

    @Override
    public String id() {
        return "surat";
    }

    @Override
    public String citation() {
        return "Kumar and Prabhansu (2025), doi 10.14744/thermal.0001041";
    }

    @Override
    public String setup() {
        return "Hottel's tropical sky from 7 to 17 h of solar time, with the paper's albedo of 0.7. Each step has only two angles, so a day's five figures are one test of the sky model and none of the optimisers.";
    }

    @Override
    public List<ComparedFigure> figures() {
        Figures figures = new Figures();
        for (Day day : DAYS) {
            double overGrassKwh = kwh(SCENARIO.with("sky.albedo=0.2"), day, Algorithm.DE);
            for (int i = 0; i < ALGORITHMS.size(); i++) {
                String item = "Day " + day.number() + ": energy by " + Text.word(ALGORITHMS.get(i)) + " (figure 7)";
                figures.published(item, "kWh", day.publishedKwh()[i], 4, 0.01 * day.publishedKwh()[i])
                        .compare(
                                kwh(SCENARIO, day, ALGORITHMS.get(i)),
                                CauseTrial.of("an albedo of 0.2", () -> overGrassKwh));
            }
        }
        return figures.all();
    }

    @Override
    public List<Plot> plots() {
        XyChart tilts = new XyChart("Best tilt in Surat", "Solar time (h)", "Tilt (degrees)");
        XyChart azimuths = new XyChart("Best azimuth in Surat", "Solar time (h)", "Degrees west of south");
        XyChart irradiance = new XyChart("Plane-of-array irradiance", "Solar time (h)", "W/m\u00b2").yFromZero();
        double stepHours = (TO_HOUR - FROM_HOUR) / STEPS;
        double[] hours = IntStream.range(0, STEPS)
                .mapToDouble(i -> FROM_HOUR + (i + 0.5) * stepHours)
                .toArray();
        for (Day day : DAYS) {
            List<Optimum> path = path(SCENARIO, day, Algorithm.DE);
            String name = "Day " + day.number();
            tilts.line(name, hours, values(path, step -> step.point()[0]));
            azimuths.line(name, hours, values(path, step -> step.point()[1] - 180));
            irradiance.line(name, hours, values(path, step -> 1000 * step.value() / stepHours));
        }
        return Stream.of(tilts, azimuths, irradiance)
                .map(chart -> new Plot(chart, "After figures 6, 8 and 9, by differential evolution."))
                .toList();
    }

    private static double kwh(Scenario scenario, Day day, Algorithm algorithm) {
        return AREA_M2
                * EFFICIENCY
                * path(scenario, day, algorithm).stream()
                        .mapToDouble(Optimum::value)
                        .sum();
    }

    /** The paper lets the azimuth go 110 degrees to each side of south. */
    private static List<Optimum> path(Scenario scenario, Day day, Algorithm algorithm) {
        SimulationModel model = SimulationModels.load(scenario, new Notices());
        return model
                .sampler()
                .clearDay(LATITUDE_DEG, ALTITUDE_M, ClimateZone.TROPICAL, day.number() - 1, FROM_HOUR, TO_HOUR, STEPS)
                .stream()
                .map(step -> new DualAxisPath(model.planeOfArray(), List.of(step)))
                .map(problem -> algorithm.maximise(problem::irradiationKwhM2, problem.bounds(70, 290), BUDGET, 1))
                .toList();
    }

    private static double[] values(List<Optimum> path, ToDoubleFunction<Optimum> value) {
        return path.stream().mapToDouble(value).toArray();
    }
}
