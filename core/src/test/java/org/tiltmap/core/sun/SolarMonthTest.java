package org.tiltmap.core.sun;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.tiltmap.core.irradiance.SkyModel;

class SolarMonthTest {
    @Property(tries = 200, seed = "1")
    void theTableAgreesWithTheSumOfTheDays(
            @ForAll @DoubleRange(min = -90, max = 90) double latitudeDeg, @ForAll @IntRange(max = 11) int month) {
        SolarMonth summed = SolarMonth.of(latitudeDeg, month);
        SolarMonth tabled = TopOfAtmosphere.month(latitudeDeg, month);

        assertThat(tabled.extraterrestrialKwhM2Day()).isCloseTo(summed.extraterrestrialKwhM2Day(), within(1e-7));
        assertThat(tabled.declinationRad()).isCloseTo(summed.declinationRad(), within(1e-8));
        assertThat(tabled.normalWM2()).isCloseTo(summed.normalWM2(), within(1e-5));
    }

    @Property(tries = 200, seed = "2")
    void theZenithAngleIsTheArcCosine(@ForAll @DoubleRange(min = -1, max = 1) double cosZenith) {
        assertThat(SkyModel.Sun.of(cosZenith, 1366).zenithRad()).isCloseTo(Math.acos(cosZenith), within(3e-8));
    }
}
