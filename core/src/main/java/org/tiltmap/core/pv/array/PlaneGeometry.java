package org.tiltmap.core.pv.array;

import org.jspecify.annotations.Nullable;
import org.tiltmap.core.irradiance.SkyModel;
import org.tiltmap.core.pv.module.IncidenceAngleModifier;
import org.tiltmap.core.pv.module.PvSystem;
import org.tiltmap.core.sun.Direction;
import org.tiltmap.core.support.ArcTangent;

/**
 * The view factors and diffuse incidence angle modifiers of one orientation. None depends on the weather.
 *
 * @param rear null unless the rear converts irradiance
 * @param groundSkyView the share of the sky that the ground among the modules sees
 * @param mask the normal of the plane from the module to the top of the row in front, below which it sees no sky
 */
public record PlaneGeometry(
        Direction normal,
        ArrayLayout layout,
        Face front,
        @Nullable Face rear,
        double horizonView,
        double groundSkyView,
        Direction mask) {
    /** The angular height of the horizon band in Perez's geometry. */
    public static final double HORIZON_BAND_RAD = Math.toRadians(6.5);

    /** @param skyIam the incidence angle modifier for sky diffuse irradiance; groundIam for ground-reflected */
    public record Face(double skyView, double groundView, double skyIam, double groundIam) {}

    static PlaneGeometry of(Direction normal, ArrayLayout layout, SkyModel sky, PvSystem system) {
        IncidenceAngleModifier iam = system.iam();
        RowGeometry rows = layout.rows();
        Direction ground = layout.ground();
        double cos = normal.up();
        double sin = normal.sinZenith();

        double cosToGround = Math.min(1, normal.dot(ground));
        // Downhill, rows leave open a view below the horizon, which is not sky.
        Face front = new Face(
                Math.min(rows.skyView(cosToGround), (1 + cos) / 2),
                rows.groundView(cosToGround),
                iam.sky(cos, sin),
                iam.ground(cos, sin));
        Face rear = system.bifaciality() > 0 && layout.hasOpenRear()
                ? new Face(
                        Math.min(rows.skyView(-cosToGround), (1 - cos) / 2),
                        rows.groundView(-cosToGround),
                        iam.ground(cos, sin),
                        iam.sky(cos, sin))
                : null;
        Direction mask = ground;

        if (rows.groundCoverRatio() > 0 && cosToGround < 1 - 1e-12) {
            double sinToGround = Math.sqrt(1 - cosToGround * cosToGround);
            Direction ahead = normal.combined(1 / sinToGround, ground, -cosToGround / sinToGround);
            double cosToSky = Math.min(1, 2 * rows.skyView(cosToGround) - 1);
            double sinToSky = Math.sqrt(1 - cosToSky * cosToSky);
            double sinMask = Math.max(0, sinToSky * cosToGround - cosToSky * sinToGround);
            double cosMask = Math.sqrt(1 - sinMask * sinMask);
            mask = ground.combined(cosMask, ahead, -sinMask);
        }

        return new PlaneGeometry(
                normal,
                layout,
                front,
                rear,
                horizonView(normal, layout, mask, sky),
                rows.groundSkyView(cosToGround),
                mask);
    }

    /** The band is taken as seen across the rows, less what the row or the slope in front hides. */
    private static double horizonView(Direction normal, ArrayLayout layout, Direction mask, SkyModel sky) {
        Direction across = layout.front();
        double lean = across == null ? normal.sinZenith() : normal.dot(across);
        if (lean == 0 || layout.groundCoverRatio() == 0) {
            return sky.horizonView(normal.up(), lean);
        }
        Direction ahead = across == null
                ? new Direction(normal.east() / lean, normal.north() / lean, 0)
                : lean > 0 ? across : new Direction(-across.east(), -across.north(), 0);
        double hiddenRad =
                ArcTangent.of(Math.max(mask.riseToward(ahead), layout.ground().riseToward(ahead)));
        return sky.horizonView(normal.up(), Math.abs(lean)) * Math.max(0, 1 - hiddenRad / HORIZON_BAND_RAD);
    }
}
