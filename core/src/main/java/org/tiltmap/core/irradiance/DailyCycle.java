package org.tiltmap.core.irradiance;

/** The daily cycle of air temperature, where only its mean is known. */
public final class DailyCycle {
    /** FAO-56's Hargreaves coefficient, midway between its inland and coastal values. */
    private static final double HARGREAVES = 0.175;

    private static final double WARMEST_HOUR_ANGLE_RAD = Math.toRadians(40);

    private DailyCycle() {}

    /**
     * From 1 in the early afternoon to -1 before dawn. It fades toward the poles, where the solar elevation changes
     * little during a day.
     */
    public static double phase(double cosLatitude, double hourAngleRad) {
        return Math.min(1, 2 * cosLatitude) * Math.cos(hourAngleRad - WARMEST_HOUR_ANGLE_RAD);
    }

    /** Air temperature above the mean. Clear days have a wider range (Hargreaves and Samani 1982). */
    public static double warmingC(double phase, double dayClearness) {
        double root = Math.min(0.8, dayClearness) / HARGREAVES;
        return root * root * phase / 2;
    }
}
