package org.tiltmap.testing;

import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.terrain.CellFrame;
import org.tiltmap.core.terrain.Georeference;
import org.tiltmap.core.terrain.HeightField;
import org.tiltmap.core.terrain.Terrain;
import org.tiltmap.core.terrain.Window;

/** A synthetic terrain on square cells with north up, for tests. Heights are a function of metres east and north. */
public record Landscape(Place middle, int side, double cellM, DoubleBinaryOperator heightM)
        implements Georeference, HeightField {
    public double eastM(double column) {
        return (column - side / 2) * cellM;
    }

    public double northM(double row) {
        return (side / 2 - row) * cellM;
    }

    public Terrain terrain(double distanceM) {
        return new Terrain(this, this, 32, distanceM);
    }

    @Override
    public Window extent() {
        return new Window(0, 0, side, side);
    }

    @Override
    public Optional<Place> place(double column, double row) {
        double degreeM = Math.toRadians(Place.EARTH_RADIUS_M);
        return Optional.of(new Place(
                middle.latitudeDeg() + northM(row - 0.5) / degreeM,
                middle.longitudeDeg()
                        + eastM(column - 0.5) / degreeM / Math.cos(Math.toRadians(middle.latitudeDeg()))));
    }

    @Override
    public Optional<CellFrame> frame(double column, double row) {
        return Optional.of(new CellFrame(cellM, 0, 0, -cellM));
    }

    @Override
    public float[] read(Window window) {
        float[] heights = window.nodataArray();
        Window inside = window.intersection(extent());
        for (int row = inside.row(); row < inside.endRow(); row++) {
            for (int column = inside.column(); column < inside.endColumn(); column++) {
                heights[window.index(column, row)] = (float) heightM.applyAsDouble(eastM(column), northM(row));
            }
        }
        return heights;
    }
}
