package org.tiltmap.core.irradiance;

/** The daily cycle of air temperature, where only its mean is known. */
public final class DailyCycle {
    /** FAO-56's Hargreaves coefficient, midway between its inland and coastal values. */
    private static final double HARGREAVES = 0.175;

    private static final double WARMEST_HOUR_ANGLE_RAD = Math.toRadians(40);
    private static final double SIN_WARMEST = Math.sin(WARMEST_HOUR_ANGLE_RAD);
    private static final double COS_WARMEST = Math.cos(WARMEST_HOUR_ANGLE_RAD);

    private DailyCycle() {}

    /**
     * From 1 in the early afternoon to -1 before dawn. It fades toward the poles, where the solar elevation changes
     * little during a day.
     */
    public static double phase(double cosLatitude, double hourAngleRad) {
        return phase(cosLatitude, Math.sin(hourAngleRad), Math.cos(hourAngleRad));
    }

    static double phase(double cosLatitude, double sinHourAngle, double cosHourAngle) {
        return Math.min(1, 2 * cosLatitude) * (cosHourAngle * COS_WARMEST + sinHourAngle * SIN_WARMEST);
    }

    /** Air temperature above the mean. Clear days have a wider range (Hargreaves and Samani 1982). */
    public static double warmingC(double phase, double dayClearness) {
        double root = Math.min(0.8, dayClearness) / HARGREAVES;
        return root * root * phase / 2;
    }
}
