package org.tiltmap.core.irradiance;

/** How the air warms and the wind rises by day, where only their means are known. */
public final class DailyCycle {
    /** FAO-56's Hargreaves coefficient, midway between its inland and coastal values. */
    private static final double HARGREAVES = 0.175;

    private static final double WARMEST_HOUR_ANGLE_RAD = Math.toRadians(40);

    private DailyCycle() {}

    /** From 1 in the early afternoon to -1 before dawn. Toward the poles the sun hardly rises and sinks, and it fades. */
    public static double phase(double cosLatitude, double hourAngleRad) {
        return Math.min(1, 2 * cosLatitude) * Math.cos(hourAngleRad - WARMEST_HOUR_ANGLE_RAD);
    }

    /** Air temperature above the mean. Clear days swing more (Hargreaves and Samani 1982). */
    public static double warmingC(double phase, double dayClearness) {
        double root = Math.min(0.8, dayClearness) / HARGREAVES;
        return root * root * phase / 2;
    }
}
