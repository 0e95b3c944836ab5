package org.tiltmap.core.terrain;

import org.tiltmap.core.sun.Direction;
import org.tiltmap.core.support.ArcTangent;

/**
 * The gradient of the terrain or roof.
 *
 * @param riseEast metres of rise for each metre toward true east; riseNorth likewise
 */
public record Ground(double riseEast, double riseNorth) {
    public static final Ground LEVEL = new Ground(0, 0);

    public double slopeDeg() {
        return Math.toDegrees(ArcTangent.of(Math.sqrt(riseEast * riseEast + riseNorth * riseNorth)));
    }

    /** The direction that the ground faces, clockwise from true north; NaN where it is level. */
    public double aspectDeg() {
        return riseEast == 0 && riseNorth == 0 ? Double.NaN : new Direction(-riseEast, -riseNorth, 0).azimuthDeg();
    }

    /** Horn's (1981) method, on the three by three cells around an index. */
    static Ground of(float[] heightsM, int at, int stride, CellFrame frame) {
        double perColumn =
                weighted(step(heightsM, at - stride, 1), step(heightsM, at, 1), step(heightsM, at + stride, 1));
        double perRow =
                weighted(step(heightsM, at - 1, stride), step(heightsM, at, stride), step(heightsM, at + 1, stride));
        return of(perColumn, perRow, frame);
    }

    /** From the rise in metres for each column and each row. */
    public static Ground of(double perColumn, double perRow, CellFrame frame) {
        return new Ground(
                perColumn * frame.columns(1, 0) + perRow * frame.rows(1, 0),
                perColumn * frame.columns(0, 1) + perRow * frame.rows(0, 1));
    }

    /** The rise per cell along one line of three. Next to nodata it is one-sided, so that nodata does not spread. */
    private static double step(float[] heightsM, int at, int stride) {
        double central = (heightsM[at + stride] - heightsM[at - stride]) / 2.0;
        if (!Double.isNaN(central)) {
            return central;
        }
        return Float.isNaN(heightsM[at + stride])
                ? heightsM[at] - heightsM[at - stride]
                : heightsM[at + stride] - heightsM[at];
    }

    private static double weighted(double before, double middle, double after) {
        double weight = (Double.isNaN(before) ? 0 : 1) + (Double.isNaN(middle) ? 0 : 2) + (Double.isNaN(after) ? 0 : 1);
        double sum = (Double.isNaN(before) ? 0 : before)
                + (Double.isNaN(middle) ? 0 : 2 * middle)
                + (Double.isNaN(after) ? 0 : after);
        return weight == 0 ? 0 : sum / weight;
    }

    /** The unit normal of the surface. */
    public Direction normal() {
        double length = Math.sqrt(1 + riseEast * riseEast + riseNorth * riseNorth);
        return new Direction(-riseEast / length, -riseNorth / length, 1 / length);
    }

    /** The same aspect, with no more than a given rise for each metre. */
    public Ground noSteeperThan(double maxRise) {
        double rise = Math.sqrt(riseEast * riseEast + riseNorth * riseNorth);
        return rise <= maxRise ? this : new Ground(riseEast * maxRise / rise, riseNorth * maxRise / rise);
    }
}
