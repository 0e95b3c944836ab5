package org.tiltmap.core.pv.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltmap.core.pv.module.Circuit;
import org.tiltmap.core.pv.module.CircuitModel;
import org.tiltmap.core.pv.module.DeSotoModel;
import org.tiltmap.core.pv.module.OperatingConditions;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;

class DiodeFitTest {
    private static Measurements curve(Circuit circuit) {
        return new Measurements(
                IntStream.rangeClosed(0, 30)
                        .mapToDouble(i -> circuit.openCircuitV() * Math.sqrt(i / 30.0))
                        .<Measurement>mapToObj(v -> new Measurement.Reading(
                                new OperatingConditions(1000, 40), new Circuit.Point(v, circuit.currentA(v))))
                        .toList(),
                TemperatureCoefficients.UNKNOWN);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 60, 1500})
    void recoversACellAModuleAndAString(int cells) {
        DeSotoModel found = DiodeFit.singleDiode(
                        curve(new Circuit(8, 3e-9, 0, 0.0324 * cells, 0.005 * cells, 6.0 * cells)), 1)
                .model();
        assertThat(found.ideality(cells)).isCloseTo(1.2, within(0.002));
        assertThat(found.reference().seriesOhm()).isCloseTo(0.005 * cells, withinPercentage(0.1));
        assertThat(found.reference().shuntOhm()).isCloseTo(6.0 * cells, withinPercentage(0.1));
        assertThat(found.gammaPercentPerC()).isCloseTo(-0.35, within(1e-3));
    }

    @Test
    void recoversASecondDiode() {
        Circuit found = DiodeFit.twoDiodes(curve(new Circuit(8, 1e-10, 5e-6, 1.6, 0.3, 400)), 1)
                .model()
                .reference();
        assertThat(found.secondSaturationA()).isCloseTo(5e-6, withinPercentage(2));
        assertThat(found.thermalV()).isCloseTo(1.6, withinPercentage(0.5));
    }

    @Test
    void aCurveThatStopsBeforeItsKneeIsReported() {
        Notices notices = new Notices();
        Measurements flat = new Measurements(
                curve(new Circuit(8, 1e-10, 0, 1.6, 0.3, 400)).all().subList(0, 12), TemperatureCoefficients.UNKNOWN);
        ModuleFit.of(ModuleFit.Kind.SINGLE_DIODE, flat, 1, notices);
        assertThat(notices.all()).anyMatch(notice -> notice.contains("knee"));
        assertThatThrownBy(() -> FuzzyFit.heldOut(flat, 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("single-diode");
    }

    private static Measurement rating(CircuitModel module, double irradianceWM2, double cellC) {
        OperatingConditions at = new OperatingConditions(irradianceWM2, cellC);
        Circuit circuit = module.at(at);
        return new Measurement.Rating(at, circuit.currentA(0), circuit.openCircuitV(), circuit.maximumPower());
    }

    private static Measurements matrix(CircuitModel module) {
        return new Measurements(
                IntStream.range(0, 12)
                        .mapToObj(i -> rating(module, 100 + 300 * (i / 3), 25 + 20 * (i % 3)))
                        .toList(),
                TemperatureCoefficients.UNKNOWN);
    }

    private static List<String> notices(Measurements measured) {
        Notices notices = new Notices();
        ModuleFit.of(ModuleFit.Kind.SINGLE_DIODE, measured, 1, notices);
        return notices.all();
    }

    @Property(seed = "1", tries = 12)
    void recoversAMatrixFromAnySeed(
            @ForAll long seed,
            @ForAll @IntRange(min = 10, max = 30) int voltageRatio,
            @ForAll @IntRange(min = 1, max = 15) int seriesTenths) {
        Circuit circuit = new Circuit(5, 5 * Math.exp(-voltageRatio), 0, 40.0 / voltageRatio, 0.1 * seriesTenths, 300);
        DiodeFit.Result found =
                DiodeFit.singleDiode(matrix(new DeSotoModel(circuit, 25, 0.04, voltageRatio / 22.0)), seed);
        assertThat(found.model().reference().seriesOhm()).isCloseTo(0.1 * seriesTenths, withinPercentage(0.1));
        assertThat(found.model().bandGapEv()).isCloseTo(voltageRatio / 22.0, withinPercentage(0.1));
        assertThat(found.onBounds()).isEmpty();
    }

    @Test
    void aParameterOnItsBoundAndALargeErrorAreReported() {
        DeSotoModel sound = new DeSotoModel(new Circuit(8, 1e-10, 0, 1.6, 0.3, 400), 25, 0.05, 1.121);
        assertThat(notices(matrix(sound))).isEmpty();
        assertThat(notices(matrix(new DeSotoModel(new Circuit(8, 1e-10, 0, 1.6, 0, 400), 25, 0.05, 1.121))))
                .singleElement()
                .asString()
                .contains("series resistance at its lower bound");
        List<Measurement> mixed = new ArrayList<>(matrix(sound).all());
        mixed.addAll(matrix(new DeSotoModel(new Circuit(6, 1e-10, 0, 1.6, 0.3, 400), 25, 0.05, 1.121))
                .all());
        assertThat(notices(new Measurements(mixed, TemperatureCoefficients.UNKNOWN)))
                .anyMatch(notice -> notice.contains("unfit"));
    }

    @Test
    void aDatasheetThatNoTypicalCircuitMatchesIsReported() {
        // Such a low voltage at such a high current takes a large series loss, which dim light avoids.
        Measurement resistive =
                new Measurement.Rating(OperatingConditions.STANDARD, 10, 40, new Circuit.Point(30, 9.7));
        assertThat(notices(new Measurements(List.of(resistive), TemperatureCoefficients.UNKNOWN)))
                .anyMatch(notice -> notice.contains("worse than the default"));
    }
}
