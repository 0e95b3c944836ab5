package org.tiltmap.core.sun;

import org.apache.commons.math3.util.FastMath;

/** Optical air mass and atmospheric refraction. */
public final class AirMass {
    private AirMass() {}

    /** Relative air mass, by Kasten and Young (1989). A sun below the horizon is treated as on it. */
    public static double relative(double cosZenith) {
        double cos = Math.max(0, Math.min(1, cosZenith));
        return relative(cos, FastMath.acos(cos));
    }

    /** The same for a sun above the horizon whose zenith angle is known as well. */
    public static double relative(double cosZenith, double zenithRad) {
        return 1 / (cosZenith + 0.50572 * Math.pow(96.07995 - Math.toDegrees(zenithRad), -1.6364));
    }

    /** The path length in Meinel's law for the beam, exp(-k AM^0.678). */
    public static double beamPath(double airMass) {
        return Math.pow(airMass, 0.678);
    }

    /** The apparent (refracted) position of the sun, by Saemundsson's formula for a standard atmosphere. */
    public static Direction apparent(Direction sun) {
        double elevationDeg = sun.elevationDeg();
        if (elevationDeg < -1 || elevationDeg > 89) {
            return sun;
        }
        double refractionDeg = 1.02 / 60 / Math.tan(Math.toRadians(elevationDeg + 10.3 / (elevationDeg + 5.11)));
        return Direction.of(90 - elevationDeg - refractionDeg, sun.azimuthDeg());
    }
}
