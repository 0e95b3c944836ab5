package org.tiltmap.layers.input.climate.grid;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.Optional;
import java.util.stream.Stream;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.format.raster.Grid;

/** Finds places among a grid's cells. The columns of a global grid wrap around. */
final class CellLocator {
    private static final double M_PER_DEG = Math.toRadians(1) * Place.EARTH_RADIUS_M;

    private final Grid grid;
    private final AffineTransform cells;
    /** Whether columns are longitudes and rows latitudes, which avoids a projection for each place. */
    private final boolean plain;

    private final Envelope surroundings;
    /** Columns in 360 degrees, or 0 if the grid is not global. */
    private final int turn;

    private final double cellM;

    CellLocator(Grid grid) {
        this.grid = grid;
        cells = grid.cellToWorld();
        plain = grid.crs() instanceof GeographicCRS
                && cells.getShearX() == 0
                && cells.getShearY() == 0
                && cells.getScaleX() > 0
                && Stream.of(0.37, 0.61).allMatch(share -> agrees(share * grid.width(), grid.height() / 2.0));
        double columns = 360 / cells.getScaleX();
        turn = plain && Math.abs(columns - Math.rint(columns)) < 0.1 && grid.width() >= Math.rint(columns)
                ? (int) Math.rint(columns)
                : 0;
        cellM = plain ? Math.abs(cells.getScaleY()) * M_PER_DEG : grid.cellSizeM();
        surroundings = grid.lonLatBox();
        surroundings.expandBy(1 + 2 * cellM / M_PER_DEG);
    }

    private boolean agrees(double column, double row) {
        return grid.place(column, row)
                .filter(place -> Math.hypot(
                                Math.IEEEremainder(place.longitudeDeg() - longitudeDeg(column), 360),
                                place.latitudeDeg() - latitudeDeg(row))
                        < 0.01 * cells.getScaleX())
                .isPresent();
    }

    private double longitudeDeg(double column) {
        return cells.getTranslateX() + column * cells.getScaleX();
    }

    private double latitudeDeg(double row) {
        return cells.getTranslateY() + row * cells.getScaleY();
    }

    int turn() {
        return turn;
    }

    double cellM() {
        return cellM;
    }

    /** The cell coordinate of a place, or null if that is more than slack cells outside the grid. */
    @Nullable
    Point2D cell(Place place, double slack) {
        Point2D cell = cell(place.longitudeDeg(), place.latitudeDeg());
        return cell != null && inside(cell.getX(), cell.getY(), slack) ? cell : null;
    }

    boolean inside(double column, double row, double slack) {
        return row >= -slack
                && row <= grid.height() + slack
                && (turn > 0 || (column >= -slack && column <= grid.width() + slack));
    }

    private @Nullable Point2D cell(double longitudeDeg, double latitudeDeg) {
        if (plain) {
            double east = longitudeDeg - longitudeDeg(grid.width() / 2.0);
            return new Point2D.Double(
                    grid.width() / 2.0 + (east - 360 * Math.rint(east / 360)) / cells.getScaleX(), row(latitudeDeg));
        }
        // Far from its zone, a projection can fold back onto the grid.
        double middle = (surroundings.getMinX() + surroundings.getMaxX()) / 2;
        double east = longitudeDeg - 360 * Math.rint((longitudeDeg - middle) / 360);
        return surroundings.contains(east, latitudeDeg)
                ? grid.cell(Math.IEEEremainder(longitudeDeg, 360), latitudeDeg).orElse(null)
                : null;
    }

    private double row(double latitudeDeg) {
        return (latitudeDeg - cells.getTranslateY()) / cells.getScaleY();
    }

    Optional<Place> place(double column, double row) {
        return plain
                ? Optional.of(new Place(
                        Math.max(-90, Math.min(90, latitudeDeg(row))), Math.IEEEremainder(longitudeDeg(column), 360)))
                : grid.place(column, row);
    }

    /** The longitudes and latitudes of a square with the given number of cells on each side. */
    Envelope box(Place centre, int side) {
        double north = side * cellM / M_PER_DEG / 2;
        double east = plain
                ? side * cells.getScaleX() / 2
                : north / Math.max(0.01, Math.cos(Math.toRadians(centre.latitudeDeg())));
        double middle = centre.longitudeDeg() - east < -180 ? centre.longitudeDeg() + 360 : centre.longitudeDeg();
        double southDeg = Math.max(-90, centre.latitudeDeg() - north);
        return new Envelope(middle - east, middle + east, southDeg, Math.min(90, centre.latitudeDeg() + north));
    }

    /**
     * The cell coordinates of a box, as far as it meets the grid's surroundings; a null envelope if it does not.
     *
     * @param steps how finely to trace the box through a projection
     */
    Envelope cellsOf(Envelope box, int steps) {
        Envelope found = new Envelope();
        for (int shift = -720; shift <= 720; shift += 360) {
            Envelope part = new Envelope(box.getMinX() + shift, box.getMaxX() + shift, box.getMinY(), box.getMaxY());
            if (plain) {
                double west = (part.getMinX() - cells.getTranslateX()) / cells.getScaleX();
                double east = (part.getMaxX() - cells.getTranslateX()) / cells.getScaleX();
                if (turn > 0 ? shift == 0 : east > -1 && west < grid.width() + 1) {
                    found.expandToInclude(new Envelope(west, east, row(box.getMinY()), row(box.getMaxY())));
                }
            } else {
                trace(part.intersection(surroundings), steps, found);
            }
        }
        return found;
    }

    private void trace(Envelope box, int steps, Envelope found) {
        for (int i = 0; i <= steps && !box.isNull(); i++) {
            for (int j = 0; j <= steps; j++) {
                double longitudeDeg = Math.IEEEremainder(box.getMinX() + box.getWidth() * i / steps, 360);
                grid.cell(longitudeDeg, box.getMinY() + box.getHeight() * j / steps)
                        .ifPresent(cell -> found.expandToInclude(cell.getX(), cell.getY()));
            }
        }
    }

    /** Reads a window that may run past either end of a grid that circles the globe. */
    float[] read(BandSeries series, int period, Window window) {
        if (turn == 0) {
            return series.read(period, window);
        }
        float[] values = window.nodataArray();
        for (int start = Math.floorDiv(window.column(), turn) * turn; start < window.endColumn(); start += turn) {
            Window part = window.intersection(new Window(start, window.row(), turn, window.height()));
            part.copy(series.read(period, part.shifted(-start, 0)), window, values);
        }
        return values;
    }
}
