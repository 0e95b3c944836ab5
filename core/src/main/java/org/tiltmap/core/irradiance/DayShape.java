package org.tiltmap.core.irradiance;

/**
 * The constants that turn a month's means into hours. A day's beam follows exp(-k AM^0.678), and its diffuse irradiance
 * a power of cos z.
 *
 * @param cleanExtinction k of an atmosphere without scattering
 * @param hazeExtinction the increase of k with the diffuse clearness index, since scattering attenuates the beam most
 *     at low sun
 * @param overcastDiffusePower on a day with no beam
 * @param clearDiffusePower on a day that is all beam, whose diffuse irradiance falls less at low sun
 * @param tropicalSpread the spread of the daily clearness index in the tropics, relative to Bendt's distribution for
 *     temperate days; used only where the diffuse fraction is modelled
 */
public record DayShape(
        double cleanExtinction,
        double hazeExtinction,
        double overcastDiffusePower,
        double clearDiffusePower,
        double tropicalSpread) {
    /** Fitted to hourly weather by fitting/fit-day-shape, which also gives the error on held-out stations. */
    public static final DayShape FITTED = new DayShape(0.15, 1.47, 1.35, 0.65, 0.58);

    /** Above this only twilight can raise the diffuse clearness. */
    private static final double MAX_DIFFUSE_CLEARNESS = 0.5;

    private static final double TROPICAL_RAD = Math.toRadians(15);
    private static final double TEMPERATE_RAD = Math.toRadians(32);

    /** @param diffuseClearness DHI divided by the extraterrestrial horizontal irradiance */
    double extinction(double diffuseClearness) {
        return cleanExtinction + hazeExtinction * Math.min(MAX_DIFFUSE_CLEARNESS, diffuseClearness);
    }

    double diffusePower(double beamFraction) {
        return overcastDiffusePower + beamFraction * (clearDiffusePower - overcastDiffusePower);
    }

    /** Runs smoothly from the tropical value to 1, and is halfway at the tropics. */
    double spread(double latitudeRad) {
        double x = Math.max(0, Math.min(1, (Math.abs(latitudeRad) - TROPICAL_RAD) / (TEMPERATE_RAD - TROPICAL_RAD)));
        return tropicalSpread + (1 - tropicalSpread) * x * x * (3 - 2 * x);
    }
}
