package org.tiltmap.core.irradiance;

/** Decomposition models: the diffuse fraction of GHI from the clearness index, where DHI was not measured. */
public enum DiffuseFraction {
    /** Erbs, Klein and Duffie (1982). */
    ERBS,
    /** Orgill and Hollands (1977). They give one curve, which is used for both hours and days. */
    ORGILL_HOLLANDS;

    private static final double SHORT_DAY_SUNSET_RAD = Math.toRadians(81.4);
    private static final double SEASON_BLEND_RAD = Math.toRadians(10);

    public double ofHour(double clearness) {
        double k = clearness;
        if (this == ORGILL_HOLLANDS) {
            return k < 0.35 ? 1 - 0.249 * k : Math.max(0.177, 1.557 - 1.84 * k);
        }
        if (k <= 0.22) {
            return 1 - 0.09 * k;
        }
        return k > 0.8 ? 0.165 : 0.9511 + k * (-0.1604 + k * (4.388 + k * (-16.638 + k * 12.336)));
    }

    /** Erbs' curves for short and long days are blended around their boundary, to avoid a visible line on maps. */
    public double ofDay(double clearness, double sunsetRad) {
        if (this == ORGILL_HOLLANDS) {
            return ofHour(clearness);
        }
        double k = Math.min(clearness, 0.715);
        double shortDay = 1 + k * (-0.2727 + k * (2.4495 + k * (-11.9514 + k * 9.3879)));
        k = Math.min(clearness, 0.722);
        double longDay = Math.min(1, 1 + k * (0.2832 + k * (-2.5557 + k * 0.8448)));
        double length = Math.max(0, Math.min(1, 0.5 + (sunsetRad - SHORT_DAY_SUNSET_RAD) / SEASON_BLEND_RAD));
        return shortDay + length * (longDay - shortDay);
    }
}
