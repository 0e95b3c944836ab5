package org.tiltmap.core.support;

import java.util.stream.IntStream;

/** Within 1e-15 of the library's arc tangents, which take several times as long. A map needs them for every cell. */
public final class ArcTangent {
    private static final int INTERVALS = 16;
    private static final double[] ANGLES = IntStream.rangeClosed(0, INTERVALS)
            .mapToDouble(i -> StrictMath.atan((double) i / INTERVALS))
            .toArray();

    private ArcTangent() {}

    /** In radians. */
    public static double of(double tangent) {
        return of(tangent, 1);
    }

    /** As {@link Math#atan2}. */
    public static double of(double y, double x) {
        boolean steep = Math.abs(y) > Math.abs(x);
        double ratio = Math.abs(steep ? x / y : y / x);
        if (Double.isNaN(ratio)) {
            return Math.atan2(y, x);
        }
        // The angle from the nearest tabled one is under two degrees, where five terms of the series are exact.
        int nearest = (int) (ratio * INTERVALS + 0.5);
        double tabled = nearest * (1.0 / INTERVALS);
        double rest = (ratio - tabled) / (1 + ratio * tabled);
        double square = rest * rest;
        double angle = ANGLES[nearest]
                + rest * (1 - square * (1.0 / 3 - square * (1.0 / 5 - square * (1.0 / 7 - square * (1.0 / 9)))));
        angle = steep ? Math.PI / 2 - angle : angle;
        return Math.copySign(x < 0 ? Math.PI - angle : angle, y);
    }
}
