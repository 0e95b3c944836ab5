package org.tiltmap.layers.study.pvmodule;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.tiltmap.core.pv.fit.Measurements;
import org.tiltmap.core.pv.module.Circuit;
import org.tiltmap.core.pv.module.CircuitModel;
import org.tiltmap.core.pv.module.OperatingConditions;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.render.chart.XyChart;

/** A module's I-V and P-V curves. */
public record CurveCharts(CircuitModel module, List<OperatingConditions> conditions, List<Circuit.Point> measured) {
    public static final List<OperatingConditions> DEFAULT_CONDITIONS = List.of(
            OperatingConditions.STANDARD,
            new OperatingConditions(1000, 60),
            new OperatingConditions(600, 25),
            new OperatingConditions(200, 25));

    private static final int POINTS = 200;
    private static final int CURVES = 4;

    /**
     * Curves for a few of the measured conditions, across the range of irradiance, with the points measured under them.
     */
    public static CurveCharts of(CircuitModel module, Measurements measurements) {
        List<OperatingConditions> all = measurements.conditions().stream()
                .sorted(Comparator.comparingDouble(OperatingConditions::irradianceWM2))
                .toList();
        double minWM2 = all.get(0).irradianceWM2();
        double range = all.get(all.size() - 1).irradianceWM2() - minWM2;
        List<OperatingConditions> shown = IntStream.range(0, CURVES)
                .mapToDouble(i -> minWM2 + range * (CURVES - 1 - i) / (CURVES - 1))
                .mapToObj(wanted -> Collections.min(
                        all, Comparator.comparingDouble(each -> Math.abs(each.irradianceWM2() - wanted))))
                .distinct()
                .toList();
        List<Circuit.Point> points = measurements.all().stream()
                .filter(each -> shown.contains(each.conditions()))
                .flatMap(each -> each.points().stream())
                .toList();
        return new CurveCharts(module, shown, points);
    }

    public XyChart current() {
        return chart("I-V curves", "Current (A)", Circuit.Point::currentA);
    }

    public XyChart power() {
        return chart("P-V curves", "Power (W)", Circuit.Point::powerW);
    }

    private XyChart chart(String title, String axis, ToDoubleFunction<Circuit.Point> value) {
        XyChart chart = new XyChart(title, "Voltage (V)", axis);
        for (OperatingConditions each : conditions) {
            Circuit circuit = module.at(each);
            double openV = circuit.openCircuitV();
            double[] volts = IntStream.rangeClosed(0, POINTS)
                    .mapToDouble(i -> openV * i / POINTS)
                    .toArray();
            double[] values = Arrays.stream(volts)
                    .map(v -> value.applyAsDouble(new Circuit.Point(v, circuit.currentA(v))))
                    .toArray();
            chart.line(Text.format("%.0f W/m\u00b2, %.0f \u00b0C", each.irradianceWM2(), each.cellC()), volts, values);
        }
        if (!measured.isEmpty()) {
            chart.points(
                    "Measured",
                    measured.stream().mapToDouble(Circuit.Point::voltageV).toArray(),
                    measured.stream().mapToDouble(value).toArray());
        } else if (conditions.size() == 1) {
            OperatingConditions only = conditions.get(0);
            Circuit.Point peak = module.at(only).maximumPower();
            chart.points("Maximum power", new double[] {peak.voltageV()}, new double[] {value.applyAsDouble(peak)});
        }
        return chart;
    }
}
