package org.tiltmap.core.pv.shading;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tiltmap.core.sun.Direction;

/**
 * The horizon elevations at which a loss table has entries. In each direction they start at the slope on which the rows
 * lie, since the rows' own model counts what that hides, and are evenly spaced in t / (1 + t) of the tangent above it.
 */
public final class HorizonLevels {
    /** Over level ground they are 0.08 to 0.16 degrees apart. */
    private static final int LEVEL_COUNT = 720;

    /** Fewer, since there is a table for each of many slopes. */
    private static final int SLOPE_COUNT = 96;

    private static final ElevationAngle[] LEVEL_ELEVATIONS = elevations(LEVEL_COUNT, 0);
    private static final ElevationAngle[] DOWNHILL_ELEVATIONS = elevations(SLOPE_COUNT, 0);

    final int count;
    final float[] floors;

    /** By direction and level. */
    final ElevationAngle[][] elevations;

    private HorizonLevels(int count, float[] floors, ElevationAngle[] fromHorizontal) {
        this.count = count;
        this.floors = floors;
        this.elevations = new ElevationAngle[floors.length][];
        Arrays.setAll(elevations, k -> floors[k] == 0 ? fromHorizontal : elevations(count, floors[k]));
    }

    public static HorizonLevels level(int directions) {
        return new HorizonLevels(LEVEL_COUNT, new float[directions], LEVEL_ELEVATIONS);
    }

    /** @param ground the normal of the plane in which the rows lie */
    public static HorizonLevels above(Direction ground, int directions) {
        return new HorizonLevels(SLOPE_COUNT, floors(ground, SkySectors.compass(directions)), DOWNHILL_ELEVATIONS);
    }

    /**
     * Where the entries for one direction's horizons lie in a table for level ground, before any shift. They are stored by
     * cell and then direction. The tangents are overwritten.
     */
    public static void indices(int direction, float[] tangents, int[] indices, int directions) {
        // Apart from the conversion, so that the divisions are vectorised.
        for (int x = 0; x < tangents.length; x++) {
            tangents[x] = level(LEVEL_COUNT, tangents[x]) + 0.5f;
        }
        for (int x = 0, at = direction; x < tangents.length; x++, at += directions) {
            indices[at] = direction * LEVEL_COUNT + (int) tangents[x];
        }
    }

    /** The level in a table for a slope, from the horizon's tangent less the slope's. It is 0 if that is negative. */
    public static float levelAbove(float excessTangent) {
        return level(SLOPE_COUNT, 0.5f * (excessTangent + Math.abs(excessTangent)));
    }

    /** Where a direction's entry for such a level lies. */
    public static int indexAbove(int direction, float level) {
        return direction * SLOPE_COUNT + (int) (level + 0.5f);
    }

    static float[] floors(Direction ground, Direction[] compass) {
        float[] floors = new float[compass.length];
        for (int k = 0; k < floors.length; k++) {
            floors[k] = (float) ground.riseToward(compass[k]);
        }
        return floors;
    }

    /** The first entry of a direction whose horizon is above a tangent. */
    int firstAbove(int direction, double tangent) {
        return direction * count
                + Math.min(count - 1, (int) level(count, Math.max(0, (float) tangent - floors[direction])) + 1);
    }

    private static float level(int count, float tangent) {
        return (count - 1) * tangent / (1 + tangent);
    }

    private static ElevationAngle[] elevations(int count, double floor) {
        return IntStream.range(0, count)
                .mapToObj(level -> level == count - 1
                        ? ElevationAngle.OVERHEAD
                        : ElevationAngle.of(floor + level / (count - 1.0 - level)))
                .toArray(ElevationAngle[]::new);
    }
}
