package org.tiltmap.core.pv.array;

import org.apache.commons.math3.util.FastMath;
import org.tiltmap.core.irradiance.SkyModel;
import org.tiltmap.core.pv.module.IncidenceAngleModifier;
import org.tiltmap.core.sun.Direction;

/**
 * A panel in one orientation, with all that does not depend on the weather.
 *
 * @param maskTangent how high the row in front stands, straight ahead, as the tangent of an elevation
 * @param skyPass the share of the sky's light that passes the glass; groundPass likewise
 */
public record PlaneGeometry(
        Direction normal,
        RowGeometry rows,
        double skyView,
        double bandView,
        double groundView,
        double groundSkyView,
        double maskTangent,
        double skyPass,
        double groundPass) {
    /** The height of the bright band along the horizon in Perez's geometry. */
    public static final double BAND_HEIGHT_RAD = Math.toRadians(6.5);

    static PlaneGeometry of(Direction normal, RowGeometry rows, SkyModel sky, IncidenceAngleModifier glass) {
        double cos = normal.up();
        double sin = normal.lean();
        double tilt = FastMath.atan2(sin, cos);
        double skyView = rows.skyView(cos);
        double mask = rows.groundCoverRatio() > 0 ? Math.max(0, Math.acos(Math.min(1, 2 * skyView - 1)) - tilt) : 0;
        return new PlaneGeometry(
                normal,
                rows,
                skyView,
                sky.bandView(cos, sin) * Math.max(0, 1 - mask / BAND_HEIGHT_RAD),
                rows.groundView(cos),
                rows.groundSkyView(cos),
                Math.tan(mask),
                glass.sky(tilt, cos, sin),
                glass.ground(tilt, cos, sin));
    }
}
