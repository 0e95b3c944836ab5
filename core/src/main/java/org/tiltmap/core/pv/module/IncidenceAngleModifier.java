package org.tiltmap.core.pv.module;

import java.util.Arrays;

/** The incidence angle modifier (IAM) of Martin and Ruiz (2001; 2005 for diffuse irradiance). */
public final class IncidenceAngleModifier {
    /** The beam IAM is needed for every step of every plane, so it is tabulated, accurate to five digits. */
    private static final int INTERVALS = 1024;

    private final double coefficient;
    private final double[] beam = new double[INTERVALS + 2];

    /** @param coefficient their a_r: about 0.16 for clean glass, 0.25 for dusty */
    public IncidenceAngleModifier(double coefficient) {
        this.coefficient = coefficient;
        Arrays.setAll(beam, i -> Math.expm1(-i / (INTERVALS * coefficient)) / Math.expm1(-1 / coefficient));
    }

    /** For a cosine from 0 to 1. */
    public double beam(double cosIncidence) {
        double at = cosIncidence * INTERVALS;
        int below = (int) at;
        return beam[below] + (at - below) * (beam[below + 1] - beam[below]);
    }

    public double sky(double tiltRad, double cosTilt, double sinTilt) {
        return diffuse(sinTilt + (Math.PI - tiltRad - sinTilt) / (1 + cosTilt));
    }

    public double ground(double tiltRad, double cosTilt, double sinTilt) {
        return tiltRad < 1e-4 ? 0 : diffuse(sinTilt + (tiltRad - sinTilt) / (1 - cosTilt));
    }

    private double diffuse(double view) {
        return 1 - Math.exp(-(4 / (3 * Math.PI) + (0.5 * coefficient - 0.154) * view) * view / coefficient);
    }
}
