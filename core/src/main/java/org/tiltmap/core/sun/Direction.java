package org.tiltmap.core.sun;

import org.tiltmap.core.support.ArcTangent;

/** A unit vector in the local frame. */
public record Direction(double east, double north, double up) {
    public static final Direction ZENITH = new Direction(0, 0, 1);

    /** The direction at a zenith angle and an azimuth. A negative zenith angle gives the opposite azimuth. */
    public static Direction of(double zenithDeg, double azimuthDeg) {
        double sinZenith = Math.sin(Math.toRadians(zenithDeg));
        double azimuth = Math.toRadians(azimuthDeg);
        return new Direction(
                sinZenith * Math.sin(azimuth), sinZenith * Math.cos(azimuth), Math.cos(Math.toRadians(zenithDeg)));
    }

    public double dot(Direction other) {
        return east * other.east + north * other.north + up * other.up;
    }

    /** The sine of the zenith angle. */
    public double sinZenith() {
        return Math.sqrt(east * east + north * north);
    }

    public double elevationDeg() {
        return Math.toDegrees(Math.atan2(up, sinZenith()));
    }

    /** Clockwise from true north, 0 to 360. */
    public double azimuthDeg() {
        double turned = Math.toDegrees(ArcTangent.of(east, north)) + 360;
        return turned < 360 ? turned : turned - 360;
    }

    /** The sum of this and another direction, each times a factor. The caller's factors must give a unit vector. */
    public Direction combined(double factor, Direction other, double otherFactor) {
        return new Direction(
                factor * east + otherFactor * other.east,
                factor * north + otherFactor * other.north,
                factor * up + otherFactor * other.up);
    }

    /** The tangent of the elevation, toward a horizontal direction, of the plane with this normal; 0 where it falls. */
    public double riseToward(Direction horizontal) {
        return Math.max(0, -dot(horizontal) / Math.max(1e-6, up));
    }
}
