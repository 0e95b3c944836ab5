package org.tiltmap.core.roof;

import org.tiltmap.core.terrain.Ground;

/**
 * A plane through the cells of a patch.
 *
 * @param originM its height over the patch's first cell
 * @param rmsM the cells' scatter, at right angles to it
 */
public record RoofPlane(
        double originM, double perColumnM, double perRowM, Ground gradient, double cosSlope, double rmsM) {
    double heightM(int x, int y) {
        return originM + perColumnM * x + perRowM * y;
    }

    /** How far a cell lies from it, at right angles; NaN for nodata. */
    double distanceM(HeightPatch patch, int cell) {
        return Math.abs(patch.heightsM()[cell] - heightM(patch.x(cell), patch.y(cell))) * cosSlope;
    }
}
