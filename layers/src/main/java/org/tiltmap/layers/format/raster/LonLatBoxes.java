package org.tiltmap.layers.format.raster;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.terrain.Window;

/** Boxes of longitudes (x) and latitudes (y), whose east edge exceeds 180 across the date line. */
public final class LonLatBoxes {
    public static final double METRES_PER_DEGREE = Math.toRadians(1) * Place.EARTH_RADIUS_M;

    /** Bounds a margin near a pole. */
    private static final double MAX_MARGIN_DEG = 15;

    private static final int STEPS = 16;

    private LonLatBoxes() {}

    public static Envelope of(Place place) {
        return new Envelope(new Coordinate(place.longitudeDeg(), place.latitudeDeg()));
    }

    /** With all that lies within a distance. */
    public static Envelope grown(Envelope box, double distanceM) {
        double degrees = distanceM / METRES_PER_DEGREE;
        double south = Math.max(-90, box.getMinY() - degrees);
        double north = Math.min(90, box.getMaxY() + degrees);
        double across = Math.min(MAX_MARGIN_DEG, degrees / Math.cos(Math.toRadians(Math.max(-south, north))));
        return new Envelope(box.getMinX() - across, box.getMaxX() + across, south, north);
    }

    /** The same box, a whole turn to the east or west if that is nearer to a longitude. */
    public static Envelope near(Envelope box, double longitudeDeg) {
        Envelope turned = box.copy();
        turned.translate(360 * Math.rint((longitudeDeg - box.centre().x) / 360), 0);
        return turned;
    }

    /** The cells of a grid under each box that touches it, with a margin of cells. */
    public static List<Window> cells(Grid grid, List<Envelope> boxes, int margin) {
        // Only the part near the grid is projected, since a projection may fail far from its area.
        Envelope covered = grid.lonLatBox();
        covered.expandBy(0.05 * covered.maxExtent());
        return boxes.stream()
                .map(box -> cells(grid, covered, box, margin))
                .filter(window -> !window.isEmpty())
                .distinct()
                .toList();
    }

    private static Window cells(Grid grid, Envelope covered, Envelope box, int margin) {
        Envelope cells = new Envelope();
        for (int turn = -1; turn <= 1; turn++) {
            Envelope shared = near(box, covered.centre().x + 360 * turn).intersection(covered);
            for (int i = 0; i <= STEPS && !shared.isNull(); i++) {
                for (int j = 0; j <= STEPS; j++) {
                    grid.cell(
                                    shared.getMinX() + shared.getWidth() * i / STEPS,
                                    shared.getMinY() + shared.getHeight() * j / STEPS)
                            .ifPresent(at -> cells.expandToInclude(at.getX(), at.getY()));
                }
            }
        }
        // A curved edge bulges between the points.
        cells.expandBy(margin + 0.002 * cells.maxExtent());
        Envelope held = cells.intersection(new Envelope(0, grid.width(), 0, grid.height()));
        return held.isNull()
                ? new Window(0, 0, 0, 0)
                : Window.enclosing(held.getMinX(), held.getMinY(), held.getMaxX(), held.getMaxY());
    }
}
