package org.tiltmap.core.climate;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The scenario's settings for reading climate data and filling its gaps.
 *
 * @param windMs wind speed at 10 m where the source has none
 * @param lapseCPerKm the fall of air temperature per kilometre of altitude
 * @param rasterUnit the unit of irradiation rasters, overriding their metadata and any guess
 * @param utcOffsetH the UTC offset of a plain weather table whose timestamps state none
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

    /** The air temperature at an altitude minus that at a reference altitude. */
    public double warmingC(double referenceM, double altitudeM) {
        return (referenceM - altitudeM) * lapseCPerKm / 1000;
    }
}
