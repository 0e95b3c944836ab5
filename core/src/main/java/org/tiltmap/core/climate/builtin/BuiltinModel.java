package org.tiltmap.core.climate.builtin;

import java.util.Map;
import java.util.Objects;
import org.tiltmap.core.climate.ClimateAssumptions;
import org.tiltmap.core.climate.Monthly;
import org.tiltmap.core.sun.TopOfAtmosphere;
import org.tiltmap.core.support.Place;

/**
 * The regression behind {@link BuiltinClimate}.
 *
 * @param lapseCPerKm the rate with which the fit reduced temperatures to sea level
 * @param errors as measured by the fitting program
 */
public record BuiltinModel(
        SeasonalField clearness,
        SeasonalField seaLevelC,
        SeasonalField groundM,
        double lapseCPerKm,
        Map<Check, Double> errors) {
    /** The limits of any month's clearness index. The fit exceeds them only where there is almost no irradiation. */
    private static final double MIN_CLEARNESS = 0.1;

    private static final double MAX_CLEARNESS = 0.82;
    /** The altitude range over which land is blended into sea level, so that the coast is smooth. */
    private static final double SHORE_M = 20;

    /** Root-mean-square errors over land. */
    public enum Check {
        HELD_OUT_ANNUAL_GHI_PERCENT,
        HELD_OUT_MONTHLY_GHI_PERCENT,
        HELD_OUT_TEMPERATURE_C,
        HELD_OUT_GROUND_M,
        ATLAS_ANNUAL_GHI_PERCENT,
        STATIONS_ANNUAL_GHI_PERCENT,
        STATIONS_MONTHLY_GHI_PERCENT,
        STATIONS_TEMPERATURE_C,
        BIOME4_TEMPERATURE_C
    }

    Monthly clearnessAt(Place place) {
        double[] index = clearness.at(KernelLattice.vector(place));
        return Monthly.each(month -> Math.max(MIN_CLEARNESS, Math.min(MAX_CLEARNESS, index[month])));
    }

    public Monthly ghiKwhM2Day(Place place) {
        Monthly index = clearnessAt(place);
        double[] extraterrestrial = TopOfAtmosphere.kwhM2Day(place.latitudeDeg());
        return Monthly.each(month -> extraterrestrial[month] * index.get(month));
    }

    /** The fit's lapse rate applies from sea level to the modelled ground, and the user's from there to the place. */
    public Monthly temperatureC(Place place, ClimateAssumptions assumptions) {
        double[] vector = KernelLattice.vector(place);
        double ground = groundAltitudeM(vector);
        double offsetC = assumptions.warmingC(ground, place.altitudeM().orElse(ground)) - ground * lapseCPerKm / 1000;
        double[] seaLevel = seaLevelC.at(vector);
        return Monthly.each(month -> seaLevel[month] + offsetC);
    }

    double groundAltitudeM(double[] vector) {
        double heightM = Math.max(0, groundM.at(vector)[0]);
        return heightM * heightM / Math.sqrt(heightM * heightM + SHORE_M * SHORE_M);
    }

    public double error(Check check) {
        return Objects.requireNonNull(errors.get(check), check::name);
    }

    public int coefficients() {
        return clearness.coefficients() + seaLevelC.coefficients() + groundM.coefficients();
    }
}
