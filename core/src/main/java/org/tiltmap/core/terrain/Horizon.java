package org.tiltmap.core.terrain;

import org.tiltmap.core.support.ArcTangent;

/**
 * The horizon profile of one place. Direction k has the true azimuth 360 k / n and represents the whole sector around
 * it.
 *
 * @param tangents of each direction's elevation, never below 0
 */
public record Horizon(float[] tangents) {
    /** No terrain, or terrain shading is off. */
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
        return Math.toDegrees(ArcTangent.of(tangent));
    }
}
