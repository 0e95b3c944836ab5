package org.tiltmap.core.climate;

import org.tiltmap.core.sun.Almanac;
import org.tiltmap.core.sun.TopOfAtmosphere;

/**
 * Broad climates for comparing sites. The temperature limits are Koeppen's; the clearness index replaces his rainfall,
 * which solar data lack. Highlands are a separate zone, like the high plateaus in Algeria's thermal regulation.
 */
public enum ClimateZone {
    TROPICAL,
    DESERT,
    TEMPERATE,
    HIGHLAND,
    CONTINENTAL,
    POLAR;

    /** The quantities that determine the zone. Unlike the zone, these vary smoothly and can be interpolated. */
    public record Traits(double clearness, double meanC, double coldestMonthC, double warmestMonthC) {
        public static Traits of(MonthlyClimate climate, double latitudeDeg) {
            Monthly temperature = climate.temperatureC();
            double coldest = Double.POSITIVE_INFINITY;
            double warmest = Double.NEGATIVE_INFINITY;
            for (int month = 0; month < Almanac.MONTHS; month++) {
                coldest = Math.min(coldest, temperature.get(month));
                warmest = Math.max(warmest, temperature.get(month));
            }
            double extraterrestrial =
                    Monthly.of(TopOfAtmosphere.kwhM2Day(latitudeDeg)).mean();
            return new Traits(climate.ghiKwhM2Day().mean() / extraterrestrial, temperature.mean(), coldest, warmest);
        }
    }

    public static ClimateZone of(Traits traits, double altitudeM) {
        if (traits.warmestMonthC() < 10) {
            return POLAR;
        }
        if (traits.meanC() < 18 && altitudeM >= 1000) {
            return HIGHLAND;
        }
        if (traits.meanC() >= 18 && traits.clearness() >= 0.6) {
            return DESERT;
        }
        if (traits.coldestMonthC() >= 18) {
            return TROPICAL;
        }
        return traits.coldestMonthC() > 0 ? TEMPERATE : CONTINENTAL;
    }

    /** The value in the zone layer. */
    public int code() {
        return ordinal() + 1;
    }
}
