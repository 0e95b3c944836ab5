package org.tiltmap.core.terrain;

import org.apache.commons.math3.util.FastMath;

/**
 * The skyline of one place. Direction k looks toward the true azimuth 360 k / n and stands for the whole sector
 * round it.
 *
 * @param tangents of each direction's elevation, never below 0
 */
public record Horizon(float[] tangents) {
    /** No terrain, or terrain that is not looked at. */
    public static final Horizon OPEN = new Horizon(new float[0]);

    public int directions() {
        return tangents.length;
    }

    public boolean isOpen() {
        for (float tangent : tangents) {
            if (tangent > 0) {
                return false;
            }
        }
        return true;
    }

    public static double elevationDeg(float tangent) {
        return Math.toDegrees(FastMath.atan(tangent));
    }
}
