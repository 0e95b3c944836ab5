package org.tiltmap.core.simulation.grid;

import org.tiltmap.core.terrain.Georeference;
import org.tiltmap.core.terrain.Window;

/**
 * The cells of a grid that are mapped.
 *
 * @param altitudeKnown false for level ground without a DEM, where the climate keeps its own altitude
 */
public record MapArea(Georeference grid, Window window, double cellSizeM, boolean altitudeKnown) {
    /** The whole cells that fit in a distance, at least one. */
    int cells(double distanceM) {
        return (int) Math.max(1, Math.min(1 << 20, distanceM / cellSizeM));
    }
}
