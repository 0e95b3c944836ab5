package org.tiltmap.core.pv.shading;

import java.util.Arrays;
import org.tiltmap.core.sun.Direction;

/**
 * The horizon elevations at which a loss table has entries. In each direction they start at the slope on which the rows
 * lie, since the rows' own model counts what that hides, and are evenly spaced in t / (1 + t) of the tangent above it.
 */
public final class HorizonLevels {
    /** Over level ground they are 0.08 to 0.16 degrees apart. */
    static final int LEVEL_COUNT = 720;

    /** Fewer, since there is a table for each of many slopes. */
    static final int SLOPE_COUNT = 96;

    private static final Views LEVEL_VIEWS = Views.of(LEVEL_COUNT, 0);
    private static final Views DOWNHILL_VIEWS = Views.of(SLOPE_COUNT, 0);

    final int count;
    final float[] floors;

    /** By direction. */
    final Views[] views;

    /** The integrals of an {@link ElevationAngle}, by level. */
    record Views(float[] level, float[] upright, float[] horizonBand) {
        static Views of(int count, double floor) {
            Views views = new Views(new float[count], new float[count], new float[count]);
            for (int at = 0; at < count; at++) {
                ElevationAngle angle =
                        at == count - 1 ? ElevationAngle.OVERHEAD : ElevationAngle.of(floor + at / (count - 1.0 - at));
                views.level[at] = (float) angle.levelView();
                views.upright[at] = (float) angle.uprightView();
                views.horizonBand[at] = (float) angle.horizonBandFraction();
            }
            return views;
        }
    }

    private HorizonLevels(int count, float[] floors, Views fromHorizontal) {
        this.count = count;
        this.floors = floors;
        this.views = new Views[floors.length];
        Arrays.setAll(views, k -> floors[k] == 0 ? fromHorizontal : Views.of(count, floors[k]));
    }

    public static HorizonLevels level(int directions) {
        return new HorizonLevels(LEVEL_COUNT, new float[directions], LEVEL_VIEWS);
    }

    /** @param ground the normal of the plane in which the rows lie */
    public static HorizonLevels above(Direction ground, int directions) {
        return new HorizonLevels(SLOPE_COUNT, floors(ground, SkySectors.compass(directions)), DOWNHILL_VIEWS);
    }

    static float[] floors(Direction ground, Direction[] compass) {
        float[] floors = new float[compass.length];
        for (int k = 0; k < floors.length; k++) {
            floors[k] = (float) ground.riseToward(compass[k]);
        }
        return floors;
    }

    /** The first level of a direction whose horizon is above a tangent. */
    int firstAbove(int direction, double tangent) {
        float excess = (float) tangent - floors[direction];
        return Math.min(count - 1, (excess > 0 ? (int) level(count, excess) : 0) + 1);
    }

    static float level(int count, float tangent) {
        return (count - 1) * tangent / (1 + tangent);
    }
}
