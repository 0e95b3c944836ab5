package org.tiltmap.desktop.place;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;
import org.tiltmap.core.economics.finance.Returns;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.sun.Almanac;
import org.tiltmap.core.sun.Direction;
import org.tiltmap.core.terrain.Horizon;
import org.tiltmap.desktop.controls.Controls;
import org.tiltmap.desktop.controls.Labels;
import org.tiltmap.desktop.model.place.LocationProfile;
import org.tiltmap.layers.catalogue.Ramp;
import org.tiltmap.layers.report.Amounts;

/** The charts of one place, or of two side by side. */
final class Charts {
    private static final Plot.Axis MONTHS = new Plot.Axis(
            -0.6,
            11.6,
            IntStream.range(0, Almanac.MONTHS)
                    .mapToObj(i -> new Plot.Tick(i, "JFMAMJJASOND".substring(i, i + 1)))
                    .toList());

    private record Day(int number, String name, Color colour) {}

    private static final List<Day> DAYS = List.of(
            new Day(171, "June", Color.web("#d55e00")),
            new Day(78, "equinox", Color.web("#e69f00")),
            new Day(354, "December", Color.web("#3f9fd6")));
    private static final Color LAND = Color.web("#6f7b69", 0.8);

    private Charts() {}

    static Node yieldByTilt(List<ShownPlace> places) {
        Plot plot = new Plot(
                Plot.Axis.every(15, 90, "\u00b0"),
                Plot.Axis.covering(
                        places.stream()
                                .flatMapToDouble(
                                        place -> Arrays.stream(place.profile().tiltCurve())),
                        ""),
                140);
        for (ShownPlace place : places) {
            double[] curve = place.profile().tiltCurve();
            double tilt = place.profile().best().tiltDeg();
            double top = place.returns().yieldKwh(Mounting.FIXED);
            plot.line(steps(curve.length, LocationProfile.TILT_STEP_DEG), curve, place.colour(), 2)
                    .line(new double[] {tilt, tilt}, new double[] {0, top}, place.colour(), 0.7)
                    .dot(tilt, top, 4.5, place.colour())
                    .note(
                            places.stream()
                                    .mapToDouble(each -> each.profile().best().tiltDeg())
                                    .max()
                                    .orElse(tilt),
                            top * (place.pinned() ? 0.15 : 0.36),
                            "best: " + Labels.number(tilt, 1) + "\u00b0",
                            place.colour());
        }
        return titled("chart-tilt", "Yield against tilt", "kWh/kWp a year", plot);
    }

    static Node tiltByMonth(List<ShownPlace> places) {
        Plot plot = new Plot(MONTHS, monthly(places, LocationProfile.Month::tiltDeg, "\u00b0"), 120);
        boolean poleward = false;
        for (ShownPlace place : places) {
            double[] tilts = place.profile().months().stream()
                    .mapToDouble(LocationProfile.Month::tiltDeg)
                    .toArray();
            plot.line(steps(tilts.length, 1), tilts, place.colour(), 2);
            for (int month = 0; month < tilts.length; month++) {
                plot.dot(month, tilts[month], 2.8, place.colour());
                poleward |= tilts[month] < 0;
            }
        }
        return titled(
                "chart-months",
                "Best tilt by month",
                poleward ? "below 0\u00b0 it faces the other way" : "degrees",
                plot);
    }

    static Node energyByMonth(List<ShownPlace> places) {
        Plot plot = new Plot(MONTHS, monthly(places, LocationProfile.Month::fixedKwh, ""), 120);
        double width = 0.72 / places.size();
        for (int i = 0; i < places.size(); i++) {
            for (int month = 0; month < Almanac.MONTHS; month++) {
                double left = month - 0.36 + i * width;
                plot.bar(
                        left,
                        left + width,
                        places.get(i).profile().months().get(month).fixedKwh(),
                        places.get(i).colour());
            }
        }
        return titled("chart-energy", "Energy by month", "kWh/kWp, fixed", plot);
    }

    /** The chart is centred on the direction of the equator. */
    static Node sunPaths(ShownPlace place, String titleSuffix) {
        LocationProfile profile = place.profile();
        int start = profile.place().latitudeDeg() >= 0 ? 0 : 180;
        Plot plot = new Plot(
                new Plot.Axis(
                        0,
                        360,
                        IntStream.rangeClosed(0, 4)
                                .mapToObj(i ->
                                        new Plot.Tick(90 * i, String.valueOf("NESW".charAt((i + start / 90) % 4))))
                                .toList()),
                Plot.Axis.every(30, 90, "\u00b0"),
                140);
        FlowPane key = new FlowPane(10, 2);
        for (Day day : DAYS) {
            List<Direction> path = profile.sunPath(day.number());
            // Morning and afternoon are separate lines, since a tropical noon may lie on both edges of the chart.
            for (List<Direction> half :
                    List.of(path.subList(0, path.size() / 2), path.subList(path.size() / 2, path.size()))) {
                plot.line(
                        half.stream()
                                .mapToDouble(sun -> (sun.azimuthDeg() + start) % 360)
                                .toArray(),
                        half.stream()
                                .mapToDouble(sun -> sun.up() < 0 ? Double.NaN : sun.elevationDeg())
                                .toArray(),
                        day.colour(),
                        2);
            }
            key.getChildren().add(keyed(day.name(), day.colour()));
        }
        float[] tangents = profile.horizon().tangents();
        boolean hidden = IntStream.range(0, tangents.length).anyMatch(k -> Horizon.elevationDeg(tangents[k]) >= 0.5);
        if (hidden) {
            double[] skyline = new double[721];
            Arrays.setAll(
                    skyline,
                    i -> Horizon.elevationDeg(
                            tangents[(int) Math.round((i / 2.0 + start) * tangents.length / 360) % tangents.length]));
            plot.area(steps(skyline.length, 0.5), skyline, LAND);
        }
        key.getChildren().add(keyed(hidden ? "horizon" : "open horizon", LAND));
        return new VBox(2, titled("chart-sun", "Sun paths" + titleSuffix, "", plot), key);
    }

    static Node cashFlow(ShownPlace place, Scenario scenario) {
        Returns returns = place.returns();
        List<double[]> balances = Mounting.ALL.stream()
                .map(mounting -> returns.economics().of(mounting).presentBalances(returns.yieldKwh(mounting)))
                .toList();
        int years = balances.get(0).length - 1;
        Plot plot = new Plot(
                Plot.Axis.every(years > 50 ? 20 : years > 8 ? 5 : 1, years, ""),
                Plot.Axis.covering(balances.stream().flatMapToDouble(Arrays::stream), ""),
                150);
        for (Mounting mounting : Mounting.values()) {
            plot.line(steps(years + 1, 1), balances.get(mounting.ordinal()), colour(mounting), 2);
        }
        return titled("chart-cash", "Cash flow", Amounts.of(scenario).perKwp() + ", discounted sum by year", plot);
    }

    /** As in the layer `best`. */
    static Color colour(Mounting mounting) {
        return Controls.colour(Ramp.CLASSES.classRgb(mounting.code()));
    }

    static Label keyed(String name, Color colour) {
        Label label = Controls.line(name, "note");
        label.setGraphic(new Circle(4, colour));
        return label;
    }

    private static Plot.Axis monthly(
            List<ShownPlace> places, ToDoubleFunction<LocationProfile.Month> value, String suffix) {
        return Plot.Axis.covering(
                places.stream()
                        .flatMap(place -> place.profile().months().stream())
                        .mapToDouble(value),
                suffix);
    }

    private static double[] steps(int count, double size) {
        return IntStream.range(0, count).mapToDouble(i -> i * size).toArray();
    }

    private static Node titled(String id, String title, String unit, Plot plot) {
        plot.setAccessibleText("Chart: " + title);
        FlowPane head = new FlowPane(8, 0, Controls.line(title, "strong"), Controls.line(unit, "note"));
        head.setRowValignment(VPos.BASELINE);
        return Controls.named(id, new VBox(2, head, plot));
    }
}
