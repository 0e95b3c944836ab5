package org.tiltmap.core.pv.module;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The incidence angle modifier (IAM) of Martin and Ruiz (2001; 2005 for diffuse irradiance). It is needed for every
 * step of every plane, so it is tabulated: the beam's to five digits, and the sky's to seven.
 */
public final class IncidenceAngleModifier {
    private static final int INTERVALS = 1024;

    private final double[] beam;

    /** These two are by the tangent of half the tilt, from level to vertical. */
    private final double[] sky;

    private final double[] ground;

    /** @param coefficient their a_r: about 0.16 for clean glass, 0.25 for dusty */
    public IncidenceAngleModifier(double coefficient) {
        beam = table(cos -> Math.expm1(-cos / coefficient) / Math.expm1(-1 / coefficient));
        sky = table(tan -> diffuse(coefficient, Math.PI - 2 * Math.atan(tan)));
        ground = table(tan -> tan == 0 ? 0 : diffuse(coefficient, 2 * Math.atan(tan)));
    }

    /** For a cosine from 0 to 1. */
    public double beam(double cosIncidence) {
        return interpolated(beam, cosIncidence);
    }

    public double sky(double cosTilt, double sinTilt) {
        return interpolated(cosTilt >= 0 ? sky : ground, sinTilt / (1 + Math.abs(cosTilt)));
    }

    /** A plane sees the ground as its rear sees the sky. */
    public double ground(double cosTilt, double sinTilt) {
        return sky(-cosTilt, sinTilt);
    }

    /** @param wedgeRad the angle between the plane and the horizon, across the sky or the ground that it sees */
    private static double diffuse(double coefficient, double wedgeRad) {
        double sin = Math.sin(wedgeRad);
        double view = sin + (wedgeRad - sin) / (1 - Math.cos(wedgeRad));
        return 1 - Math.exp(-(4 / (3 * Math.PI) + (0.5 * coefficient - 0.154) * view) * view / coefficient);
    }

    private static double[] table(DoubleUnaryOperator function) {
        double[] values = new double[INTERVALS + 2];
        Arrays.setAll(values, i -> function.applyAsDouble((double) i / INTERVALS));
        return values;
    }

    private static double interpolated(double[] table, double position) {
        double at = position * INTERVALS;
        int below = (int) at;
        return table[below] + (at - below) * (table[below + 1] - table[below]);
    }
}
