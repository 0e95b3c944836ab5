package org.tiltmap.core.roof;

import java.util.ArrayList;
import java.util.List;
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

    /** Its runs of cells along rows, in the grid's coordinates. */
    public List<Window> runs() {
        List<Window> runs = new ArrayList<>();
        for (int first = 0, end = 1; first < cells.length; end++) {
            if (end == cells.length || cells[end] != cells[end - 1] + 1) {
                runs.add(new Window(
                        patch.window().column() + patch.x(cells[first]),
                        patch.window().row() + patch.y(cells[first]),
                        end - first,
                        1));
                first = end;
            }
        }
        return runs;
    }
}
