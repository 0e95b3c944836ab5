package org.tiltmap.core.strategy.tracker;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.tiltmap.core.optimize.Bounds;

/**
 * A day's path, mirrored about noon, as encoded in a particle: five tilts and four offsets from the noon azimuth. Both
 * are sorted, as in the paper, so that no axis reverses within a half day.
 */
final class DayPath implements Controller {
    /** Shares of the half day. They are closest near noon, where a high sun's azimuth changes fastest. */
    private static final double[] KNOTS = {0, 0.15, 0.35, 0.6, 0.9};

    private final double[] tiltDeg;
    private final double[] swingDeg = new double[KNOTS.length];
    private final boolean behind;

    /** @param behind whether noon faces the pole */
    DayPath(double[] particle, boolean behind) {
        this.behind = behind;
        this.tiltDeg = Arrays.copyOf(particle, KNOTS.length);
        System.arraycopy(particle, KNOTS.length, swingDeg, 1, KNOTS.length - 1);
        Arrays.sort(tiltDeg);
        Arrays.sort(swingDeg);
    }

    static Bounds bounds(MechanicalLimits limits) {
        return new Bounds(
                particle(limits.minTiltDeg(), knot -> 0), particle(limits.maxTiltDeg(), knot -> limits.maxTurnDeg()));
    }

    /** One tilt all day, with an azimuth offset for each fraction of the afternoon. */
    static double[] particle(double tiltDeg, DoubleUnaryOperator swingDeg) {
        return DoubleStream.concat(
                        Arrays.stream(KNOTS).map(knot -> tiltDeg),
                        Arrays.stream(KNOTS).skip(1).map(swingDeg))
                .toArray();
    }

    @Override
    public TrackerAngles at(ControllerInput input) {
        double at = Math.min(Math.abs(input.daylight()), KNOTS[KNOTS.length - 1]);
        int after = 1;
        while (KNOTS[after] < at) {
            after++;
        }
        double share = (at - KNOTS[after - 1]) / (KNOTS[after] - KNOTS[after - 1]);
        double swing =
                Math.copySign(swingDeg[after - 1] + share * (swingDeg[after] - swingDeg[after - 1]), input.daylight());
        return new TrackerAngles(
                tiltDeg[after - 1] + share * (tiltDeg[after] - tiltDeg[after - 1]), behind ? -180 - swing : swing);
    }
}
