package org.tiltmap.core.pv.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltmap.core.pv.module.Circuit;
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
        DeSotoModel found =
                DiodeFit.singleDiode(curve(new Circuit(8, 3e-9, 0, 0.0324 * cells, 0.005 * cells, 6.0 * cells)), 1);
        assertThat(found.ideality(cells)).isCloseTo(1.2, within(0.002));
        assertThat(found.reference().seriesOhm()).isCloseTo(0.005 * cells, withinPercentage(0.1));
        assertThat(found.reference().shuntOhm()).isCloseTo(6.0 * cells, withinPercentage(0.1));
        assertThat(found.gammaPercentPerC()).isCloseTo(-0.35, within(1e-3));
    }

    @Test
    void recoversASecondDiode() {
        Circuit found = DiodeFit.twoDiodes(curve(new Circuit(8, 1e-10, 5e-6, 1.6, 0.3, 400)), 1)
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
        assertThatThrownBy(() -> FuzzyFit.fit(flat, 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("single-diode");
    }
}
