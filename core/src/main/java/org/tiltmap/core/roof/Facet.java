package org.tiltmap.core.roof;

import org.tiltmap.core.terrain.Window;

/**
 * One planar face of a roof.
 *
 * @param cells of the roof's patch, in rising order
 */
public record Facet(HeightPatch patch, int[] cells, RoofPlane plane) {
    public double slopeDeg() {
        return plane.gradient().slopeDeg();
    }

    /** Along the slope. */
    public double areaM2() {
        return cells.length * cellAreaM2();
    }

    public double cellAreaM2() {
        return patch.frame().areaM2() / plane.cosSlope();
    }

    /** The plane's height over a cell. */
    public double heightM(int cell) {
        return plane.heightM(patch.x(cell), patch.y(cell));
    }

    /** The cells that hold it, in the grid's coordinates. */
    public Window bounds() {
        return patch.bounds(cells);
    }
}
