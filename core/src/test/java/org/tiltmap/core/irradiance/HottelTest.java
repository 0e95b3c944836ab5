package org.tiltmap.core.irradiance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tiltmap.core.climate.ClimateZone;

class HottelTest {
    @Test
    void givesDuffieAndBeckmansExampleForMadison() {
        Hottel madison = Hottel.of(270, Hottel.Type.MIDLATITUDE_SUMMER);
        assertThat(madison.beamTransmittance(0.846)).isCloseTo(0.62, within(0.005));
        assertThat(Hottel.diffuseTransmittance(0.62)).isCloseTo(0.089, within(0.0005));
    }

    @Test
    void thinAirIsClearerUpToTheEndOfTheFit() {
        DoubleUnaryOperator beam =
                altitude -> Hottel.of(altitude, Hottel.Type.TROPICAL).beamTransmittance(0.7);
        assertThat(beam.applyAsDouble(2000)).isGreaterThan(beam.applyAsDouble(500));
        assertThat(beam.applyAsDouble(8000)).isEqualTo(beam.applyAsDouble(2500));
    }

    @ParameterizedTest
    @CsvSource({
        "LATITUDE, 40, 6, DESERT, MIDLATITUDE_SUMMER",
        "LATITUDE, -40, 6, DESERT, MIDLATITUDE_WINTER",
        "LATITUDE, 20, 0, DESERT, TROPICAL",
        "ZONE, 20, 0, DESERT, MIDLATITUDE_WINTER",
        "ZONE, 26, 0, TROPICAL, TROPICAL",
        "ZONE, 70, 6, POLAR, SUBARCTIC_SUMMER",
        "TROPICAL, 70, 6, POLAR, TROPICAL"
    })
    void theTypeFollowsItsRule(Hottel.Type rule, double latitude, int month, ClimateZone zone, Hottel.Type expected) {
        assertThat(rule.resolved(latitude, month, zone)).isEqualTo(expected);
    }
}
