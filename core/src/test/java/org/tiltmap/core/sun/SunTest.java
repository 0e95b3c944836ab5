package org.tiltmap.core.sun;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Instant;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tiltmap.core.climate.Monthly;

class SunTest {
    @Test
    void matchesTheWorkedExampleOfNrelsAlgorithm() {
        // Reda and Andreas (2004), appendix A.5. Their zenith includes 0.016 degrees of refraction.
        Direction sun =
                SunPosition.at(Instant.parse("2003-10-17T19:30:30Z"), -105.1786).seenFrom(Math.toRadians(39.742476));
        assertThat(sun.azimuthDeg()).isCloseTo(194.34024, within(0.02));
        assertThat(90 - AirMass.apparent(sun).elevationDeg()).isCloseTo(50.11162, within(0.02));
    }

    @Test
    void polarDayAndNightAreTheirOwnCases() {
        double june = Math.toRadians(23.44);
        assertThat(SolarDay.of(Math.toRadians(70), june)).isInstanceOf(SolarDay.PolarDay.class);
        assertThat(SolarDay.of(Math.toRadians(-70), june)).isInstanceOf(SolarDay.PolarNight.class);
        assertThat(SolarDay.of(0, june).sunsetRad()).isCloseTo(Math.PI / 2, within(1e-12));
        assertThat(Almanac.extraterrestrialKwhM2Day(90, 11)).isZero();
    }

    @Test
    void globalMeanIrradianceIsAQuarterOfTheSolarConstant() {
        double meanKwh = IntStream.range(0, 400)
                .mapToDouble(i -> Math.toDegrees(Math.asin((i + 0.5) / 200 - 1)))
                .map(latitude -> Monthly.each(month -> Almanac.extraterrestrialKwhM2Day(latitude, month))
                        .mean())
                .average()
                .orElseThrow();
        assertThat(meanKwh * 1000 / 24).isCloseTo(1366.1 / 4, withinPercentage(0.05));
    }

    @Test
    void airMassMatchesPvlib() {
        assertThat(AirMass.relative(Math.cos(Math.toRadians(82.85457044)))).isCloseTo(7.58831596, within(1e-6));
    }
}
