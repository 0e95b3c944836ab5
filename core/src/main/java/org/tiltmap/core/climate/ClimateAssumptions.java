package org.tiltmap.core.climate;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What the scenario says about filling in and reading climate data.
 *
 * @param windMs wind speed at 10 m where the source has none
 * @param lapseCPerKm how much cooler the air is for each kilometre of height
 * @param rasterUnit the unit of irradiation rasters, overruling their metadata and any guess
 * @param utcOffsetH hours by which a plain weather table's clock is ahead of UTC, if its timestamps do not say
 * @param timestamp which instant of its step a plain weather table's timestamp marks
 */
public record ClimateAssumptions(
        double windMs,
        double lapseCPerKm,
        Optional<IrradiationUnit> rasterUnit,
        OptionalDouble utcOffsetH,
        Optional<Timestamp> timestamp) {
    /** The wind is near the mean over land, and the lapse rate that of the standard atmosphere. */
    public static final ClimateAssumptions DEFAULT =
            new ClimateAssumptions(3, 6.5, Optional.empty(), OptionalDouble.empty(), Optional.empty());

    public enum Timestamp {
        START,
        MIDDLE,
        END
    }

    public enum IrradiationUnit {
        KWH_M2_DAY,
        KWH_M2_MONTH,
        KWH_M2_YEAR,
        WH_M2_DAY,
        KJ_M2_DAY,
        MJ_M2_DAY,
        W_M2
    }

    /** How much warmer the air is at one altitude than at a reference altitude. */
    public double warmingC(double referenceM, double altitudeM) {
        return (referenceM - altitudeM) * lapseCPerKm / 1000;
    }
}
