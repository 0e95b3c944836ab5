package org.tiltmap.layers.format.table;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * One row or feature.
 *
 * @param number the line or feature that a user would look for, from 1
 * @param geometry on WGS 84, with x the longitude and y the latitude
 */
public record Row(int number, List<Cell> cells, @Nullable Geometry geometry) {
    public Row {
        cells = List.copyOf(cells);
    }
}
