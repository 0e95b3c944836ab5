package org.tiltmap.layers.study.tracker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.tiltmap.core.strategy.tracker.Strategy;
import org.tiltmap.core.strategy.tracker.StrategyResult;
import org.tiltmap.core.strategy.tracker.TrackerAngles;
import org.tiltmap.core.sun.Almanac;
import org.tiltmap.layers.render.chart.XyChart;
import org.tiltmap.layers.render.html.Html;

/** The charts of one site. */
final class TrackCharts {
    private record Day(String name, int number) {}

    private static final List<Day> SOLSTICES = List.of(new Day("21 June", 171), new Day("21 December", 354));
    private static final List<Strategy> PLOTTED = List.of(
            Strategy.SEASONAL,
            Strategy.CONTINUOUS,
            Strategy.FUZZY,
            Strategy.NETWORK,
            Strategy.SWARM,
            Strategy.ONE_AXIS);
    private static final List<String> SHORT_NAMES =
            List.of("5 seasonal", "6 continuous", "7 fuzzy", "8 network", "9 swarm", "11 single-axis");

    /** Labels nearer than these shares of the chart's width and height would overlap. */
    private static final double LABEL_WIDTH = 0.07;

    private static final double LABEL_HEIGHT = 0.05;

    private TrackCharts() {}

    static Html tradeOff(TrackSiteResult site) {
        ToDoubleFunction<StrategyResult> daily = result -> result.travel().degrees() / Almanac.DAYS;
        XYs cases = new XYs(site.results(), daily);
        XYs frontier = new XYs(site.frontier(), daily);
        XyChart chart = new XyChart("Energy against movement", "Travel, degrees a day", "Net energy, kWh/kWp a year")
                .points("Cases", cases.x(), cases.y())
                .line("Case 9 with other preferences", frontier.x(), frontier.y());
        double width = LABEL_WIDTH * range(cases.x());
        double height = LABEL_HEIGHT * range(cases.y());
        Set<Integer> labelled = new HashSet<>();
        for (int i = 0; i < cases.x().length; i++) {
            StringJoiner numbers = new StringJoiner(", ");
            double leftmost = cases.x()[i];
            for (int j = i; j < cases.x().length && (j > i || !labelled.contains(i)); j++) {
                if (Math.abs(cases.x()[j] - cases.x()[i]) <= width
                        && Math.abs(cases.y()[j] - cases.y()[i]) <= height
                        && labelled.add(j)) {
                    numbers.add(String.valueOf(j + 1));
                    leftmost = Math.min(leftmost, cases.x()[j]);
                }
            }
            chart.label(numbers.toString(), leftmost, cases.y()[i]);
        }
        return Html.figure(
                chart.png(),
                "Each case by its number. The line is case 9 with the weight of drive energy up to ten times higher or lower than in track.preferences.");
    }

    /** @param flows for each finalist, its discounted balance at the end of year 0, 1 and so on */
    static Html cashFlows(List<StrategyResult> finalists, List<double[]> flows, String currency) {
        XyChart chart =
                new XyChart("Cash flow", "Year", "Discounted balance, " + currency + "/kWp").horizontalLine("", 0);
        for (int i = 0; i < finalists.size(); i++) {
            double[] years =
                    IntStream.range(0, flows.get(i).length).asDoubleStream().toArray();
            chart.line("Case " + finalists.get(i).strategy().number(), years, flows.get(i));
        }
        return Html.figure(
                chart.png(), "The best case for each kind of mounting. Each line ends at its net present value.");
    }

    static List<Html> angles(TrackSiteResult site) {
        List<Html> figures = new ArrayList<>();
        for (Day day : SOLSTICES) {
            int[] hours = IntStream.range(24 * day.number(), 24 * day.number() + 24)
                    .filter(site.timeline()::isDaylight)
                    .toArray();
            if (hours.length < 2) {
                figures.add(Html.note("The sun hardly rises on " + day.name() + ", so the trackers do not move."));
                continue;
            }
            String hourAxis = "Hour, " + site.utcOffset();
            double[] localHours = Arrays.stream(hours)
                    .mapToDouble(hour -> hour % 24 + site.timeline().time(hour).getMinute() / 60.0)
                    .toArray();
            XyChart tilts = new XyChart("Tilt on " + day.name(), hourAxis, "Degrees").yFromZero();
            String west = "Degrees west of " + (site.place().latitudeDeg() >= 0 ? "south" : "north");
            XyChart turns = new XyChart("Azimuth on " + day.name(), hourAxis, west);
            for (int i = 0; i < PLOTTED.size(); i++) {
                List<TrackerAngles> hourlyAngles = Arrays.stream(hours)
                        .mapToObj(site.of(PLOTTED.get(i)).schedule().angles()::get)
                        .toList();
                tilts.line(
                        SHORT_NAMES.get(i),
                        localHours,
                        hourlyAngles.stream()
                                .mapToDouble(angles -> Math.abs(angles.tiltDeg()))
                                .toArray());
                if (PLOTTED.get(i) != Strategy.ONE_AXIS) {
                    turns.line(
                            SHORT_NAMES.get(i),
                            localHours,
                            hourlyAngles.stream()
                                    .mapToDouble(TrackerAngles::turnDeg)
                                    .toArray());
                }
            }
            figures.add(Html.figure(tilts.png(), "Tilt from the horizontal while the sun is up."));
            figures.add(Html.figure(
                    turns.png(),
                    "East is -90. West is 90, or -270 for a tracker that turns through the side facing the pole."));
        }
        return figures;
    }

    private record XYs(double[] x, double[] y) {
        XYs(List<StrategyResult> results, ToDoubleFunction<StrategyResult> across) {
            this(
                    results.stream().mapToDouble(across).toArray(),
                    results.stream().mapToDouble(StrategyResult::netKwh).toArray());
        }
    }

    private static double range(double[] values) {
        return Arrays.stream(values).max().orElseThrow()
                - Arrays.stream(values).min().orElseThrow();
    }
}
