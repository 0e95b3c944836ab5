package org.tiltmap.core.simulation.point;

/**
 * A fixed plane.
 *
 * @param tiltDeg never negative
 */
public record Orientation(double tiltDeg, double azimuthDeg) {
    /** @param azimuthDeg from 0 up to 360 */
    static double oppositeDeg(double azimuthDeg) {
        return azimuthDeg < 180 ? azimuthDeg + 180 : azimuthDeg - 180;
    }

    /** From 0 to 180. The library's remainders are native calls, too slow for every cell. */
    static double betweenDeg(double azimuthDeg, double otherDeg) {
        double turn = azimuthDeg - otherDeg;
        return Math.abs(turn - 360 * Math.rint(turn / 360));
    }
}
