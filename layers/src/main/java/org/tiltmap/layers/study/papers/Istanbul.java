package org.tiltmap.layers.study.papers;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jfree.chart.plot.Plot;
import org.tiltmap.core.pv.fit.DiodeFit;
import org.tiltmap.core.pv.fit.FuzzyFit;
import org.tiltmap.core.pv.fit.Measurement;
import org.tiltmap.core.pv.fit.Measurements;
import org.tiltmap.core.pv.fit.Misfit;
import org.tiltmap.core.pv.fit.TemperatureCoefficients;
import org.tiltmap.core.pv.module.CellTemperature;
import org.tiltmap.core.pv.module.Circuit;
import org.tiltmap.core.pv.module.DeSotoModel;
import org.tiltmap.core.pv.module.OperatingConditions;
import org.tiltmap.layers.study.pvmodule.CurveCharts;

/** Three panels in series in Istanbul: the datasheet's circuit, and what fuzzy rules gain over fixed parameters. */
final class Istanbul implements Paper {
    /** The paper's table 2. */
    private static final Measurement.Rating RATING =
            new Measurement.Rating(OperatingConditions.STANDARD, 9.71, 119.82, new Circuit.Point(99.33, 9.22));

    private static final Measurements DATASHEET = new Measurements(
            List.of(RATING),
            new TemperatureCoefficients(OptionalDouble.of(0.04), OptionalDouble.of(-0.32), OptionalDouble.empty()));

    private static final int SIMULATED_POINTS = 120;

    @Override
    public String id() {
        return "istanbul";
    }

    @Override
    public String citation() {
        return "Saci, Bechouat, Sedraoui and Ayaz, a single-diode array model with parameters set by GA-tuned fuzzy rules";
    }

    @Override
    public String setup() {
        return "The circuit is fitted to the datasheet. The paper's 500 measurements are not published, so the fuzzy rules are fitted to simulated points: two diodes, a shunt that ignores the irradiance, a series resistance that rises 1 % a degree, the paper's cell temperature and 5 mA of noise. The size of their gain comes from those choices.";
    }

    @Override
    public List<ComparedFigure> figures() {
        DeSotoModel model = DiodeFit.singleDiode(DATASHEET, 1).model();
        Circuit circuit = model.at(OperatingConditions.STANDARD);
        Circuit.Point peak = circuit.maximumPower();
        FuzzyFit.HeldOut errors = FuzzyFit.heldOut(simulated(circuit), 1);
        Figures figures = new Figures();
        figures.echo("Maximum power (table 2)", "W", 915.564, 4.6).compare(peak.powerW());
        figures.echo("Voltage at maximum power (table 2)", "V", 99.33, 0.5).compare(peak.voltageV());
        figures.echo("Open-circuit voltage (table 2)", "V", 119.82, 0.6).compare(circuit.openCircuitV());
        figures.echo("Short-circuit current (table 2)", "A", 9.71, 0.05).compare(circuit.currentA(0));
        figures.published("Fixed series resistance (section 4.4)", "ohm", 0.82, 0.1)
                .compare(
                        circuit.seriesOhm(),
                        new CauseTrial(
                                "any loss of 0 to 6 % at 200 W/m2, which the datasheet does not give,",
                                () -> DoubleStream.of(0, 2, 4, 6)
                                        .map(percent -> DiodeFit.singleDiode(
                                                        DATASHEET.losingAtLowIrradiance(OptionalDouble.of(percent)), 1)
                                                .model()
                                                .reference()
                                                .seriesOhm())));
        figures.published("Mean squared error removed by fuzzy rules (section 4.3)", "%", 93.77, 5)
                .compare(
                        removedPercent(errors.fuzzy(), errors.fixed()),
                        CauseTrial.of(
                                "the genetic search left out",
                                () -> removedPercent(errors.withoutSearch(), errors.fixed())));
        return figures.all();
    }

    private static double removedPercent(Misfit fuzzy, Misfit fixed) {
        return 100 * (1 - Math.pow(fuzzy.rmseA() / fixed.rmseA(), 2));
    }

    @Override
    public List<Plot> plots() {
        CurveCharts curves = new CurveCharts(
                DiodeFit.singleDiode(DATASHEET, 1).model(), CurveCharts.DEFAULT_CONDITIONS, RATING.points());
        return Stream.of(curves.current(), curves.power())
                .map(chart -> new Plot(chart, "The array of table 2, by Lambert's W."))
                .toList();
    }

    /** An array that no fixed single diode can match, under about the range of the paper's table 1. */
    private static Measurements simulated(Circuit rated) {
        double firstA = 0.8 * rated.saturationA();
        double secondA = 0.2 * Math.sqrt(rated.photoA() * rated.saturationA());
        Circuit twoDiodes =
                new Circuit(rated.photoA(), firstA, secondA, rated.thermalV(), rated.seriesOhm(), rated.shuntOhm());
        DeSotoModel array = new DeSotoModel(twoDiodes, 25, 0.04, DeSotoModel.SILICON_BAND_GAP_EV);
        Random random = new Random(1);
        List<Measurement> readings = new ArrayList<>();
        for (int i = 0; i < SIMULATED_POINTS; i++) {
            double irradianceWM2 = random.nextDouble(50, 760);
            OperatingConditions now = new OperatingConditions(
                    irradianceWM2,
                    CellTemperature.Saci.PUBLISHED.cellC(
                            irradianceWM2, random.nextDouble(14, 33), random.nextDouble(0.2, 2.7)));
            Circuit base = array.at(now);
            Circuit circuit = new Circuit(
                    base.photoA(),
                    base.saturationA(),
                    base.secondSaturationA(),
                    base.thermalV(),
                    base.seriesOhm() * (1 + 0.01 * (now.cellC() - 25)),
                    rated.shuntOhm());
            double voltageV = circuit.openCircuitV() * Math.sqrt(random.nextDouble());
            readings.add(new Measurement.Reading(
                    now, new Circuit.Point(voltageV, circuit.currentA(voltageV) + random.nextGaussian(0, 0.005))));
        }
        return new Measurements(readings, TemperatureCoefficients.UNKNOWN);
    }
}
