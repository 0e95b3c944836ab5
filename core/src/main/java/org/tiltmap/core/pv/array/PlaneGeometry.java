package org.tiltmap.core.pv.array;

import org.apache.commons.math3.util.FastMath;
import org.tiltmap.core.irradiance.SkyModel;
import org.tiltmap.core.pv.module.IncidenceAngleModifier;
import org.tiltmap.core.sun.Direction;

/**
 * The view factors and diffuse incidence angle modifiers of one orientation. None depends on the weather.
 *
 * @param maskTangent the tangent of the masking angle: the elevation of the row in front, straight ahead
 * @param skyIam the incidence angle modifier for sky diffuse irradiance; groundIam for ground-reflected
 */
public record PlaneGeometry(
        Direction normal,
        RowGeometry rows,
        double skyView,
        double horizonView,
        double groundView,
        double groundSkyView,
        double maskTangent,
        double skyIam,
        double groundIam) {
    /** The angular height of the horizon band in Perez's geometry. */
    public static final double HORIZON_BAND_RAD = Math.toRadians(6.5);

    static PlaneGeometry of(Direction normal, RowGeometry rows, SkyModel sky, IncidenceAngleModifier iam) {
        double cos = normal.up();
        double sin = normal.sinZenith();
        double tilt = FastMath.atan2(sin, cos);
        double skyView = rows.skyView(cos);
        double mask = rows.groundCoverRatio() > 0 ? Math.max(0, Math.acos(Math.min(1, 2 * skyView - 1)) - tilt) : 0;
        return new PlaneGeometry(
                normal,
                rows,
                skyView,
                sky.horizonView(cos, sin) * Math.max(0, 1 - mask / HORIZON_BAND_RAD),
                rows.groundView(cos),
                rows.groundSkyView(cos),
                Math.tan(mask),
                iam.sky(tilt, cos, sin),
                iam.ground(tilt, cos, sin));
    }
}
