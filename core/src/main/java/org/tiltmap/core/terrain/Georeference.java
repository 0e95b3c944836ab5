package org.tiltmap.core.terrain;

import java.util.Optional;
import org.tiltmap.core.support.Place;

/** Where the cells of a grid lie. The first cell's centre is (0.5, 0.5). */
public interface Georeference {
    Window extent();

    /** The place at a cell coordinate, or empty where the projection leaves the earth. */
    Optional<Place> place(double column, double row);

    /** The ground size and orientation of a cell at a cell coordinate, or empty off the earth. */
    default Optional<CellFrame> frame(double column, double row) {
        // A short step, so that coarse cells and cells beside a pole get the local value.
        double step = 0.01;
        Optional<Place> centre = place(column, row);
        Optional<Place> across = place(column + step, row);
        Optional<Place> down = place(column, row + step);
        if (centre.isEmpty() || across.isEmpty() || down.isEmpty()) {
            return Optional.empty();
        }
        return CellFrame.between(centre.get(), across.get(), down.get(), step);
    }
}
