package org.tiltmap.core.pv.shading;

import org.tiltmap.core.pv.array.PlaneGeometry;
import org.tiltmap.core.support.ArcTangent;

/**
 * An elevation angle with the integrals that sky view factors need, from the horizontal up to it.
 *
 * @param levelView the integral of sin e cos e, for a horizontal plane
 * @param uprightView the integral of cos e cos e, for a vertical plane
 * @param horizonBandFraction the fraction of the horizon band that lies below it
 */
record ElevationAngle(double tangent, double levelView, double uprightView, double horizonBandFraction) {
    static final ElevationAngle HORIZONTAL = of(0);
    static final ElevationAngle OVERHEAD = of(1e6);

    static ElevationAngle of(double tangent) {
        double angle = ArcTangent.of(tangent);
        double cosSquared = 1 / (1 + tangent * tangent);
        return new ElevationAngle(
                tangent,
                (1 - cosSquared) / 2,
                (angle + tangent * cosSquared) / 2,
                Math.min(1, angle / PlaneGeometry.HORIZON_BAND_RAD));
    }
}
