package org.tiltmap.layers.input.regions;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.format.raster.Grid;

/** A region's rings in the cell coordinates of a grid, from which the covered share of any cell follows exactly. */
public final class Outline {
    /** Edges are straight in longitude and latitude, so longer ones are cut before they are projected. */
    private static final double MAX_EDGE_DEG = 0.05;

    /** @param sign makes shells add area and holes take it away, whichever way they wind */
    private record Ring(Coordinate[] points, double sign) {}

    private final List<Ring> rings = new ArrayList<>();
    private final Envelope bounds = new Envelope();

    private boolean byCentres;

    private Outline() {}

    /** The outlines of all shapes, as far as they are near the grid. */
    public static List<Outline> of(List<Geometry> lonLatShapes, Grid grid) {
        Envelope near = grid.lonLatBox();
        near.expandBy(0.05 * near.getWidth(), 0.05 * near.getHeight());
        if (near.getWidth() >= 360) {
            // A global grid is cut at its east and west edge.
            double middle = grid.place(grid.width() / 2.0, grid.height() / 2.0)
                    .map(Place::longitudeDeg)
                    .orElse(0.0);
            near.init(middle - 180 + 1e-9, middle + 180 - 1e-9, near.getMinY(), near.getMaxY());
        }
        List<Outline> outlines = new ArrayList<>();
        for (Geometry shape : lonLatShapes) {
            Outline outline = new Outline();
            for (int shiftDeg = -360; shiftDeg <= 360; shiftDeg += 360) {
                outline.add(clipped(shape, shiftDeg, near), grid);
            }
            outlines.add(outline);
        }
        return outlines;
    }

    /** Outlines that cover a cell wholly if they hold its centre, and otherwise not at all. */
    public static List<Outline> ofCentres(List<Geometry> lonLatShapes, Grid grid) {
        List<Outline> outlines = of(lonLatShapes, grid);
        outlines.forEach(outline -> outline.byCentres = true);
        return outlines;
    }

    /** The box of a shape in a grid's cell coordinates, wherever on the plane that is. */
    static Envelope bounds(Geometry lonLatShape, Grid grid) {
        Outline outline = new Outline();
        outline.add(lonLatShape, grid);
        return outline.bounds;
    }

    public Envelope bounds() {
        return bounds.copy();
    }

    /** The cells that the outline may touch. */
    public Window cells() {
        return bounds.isNull()
                ? new Window(0, 0, 0, 0)
                : Window.enclosing(bounds.getMinX(), bounds.getMinY(), bounds.getMaxX(), bounds.getMaxY());
    }

    /** The share of each cell of a window that lies inside. */
    public float[] coverage(Window window) {
        if (byCentres) {
            return centres(window);
        }
        // Each edge adds, in every row that it crosses, the area to its right; a running sum then gives the inside.
        int stride = window.width() + 2;
        double[] steps = new double[stride * window.height()];
        for (Ring ring : rings) {
            Coordinate[] points = ring.points();
            for (int i = 1; i < points.length; i++) {
                addEdge(points[i - 1], points[i], ring.sign(), window, steps);
            }
        }
        float[] shares = new float[window.cells()];
        for (int y = 0; y < window.height(); y++) {
            double sum = 0;
            for (int x = 0; x < window.width(); x++) {
                sum += steps[y * stride + x];
                shares[y * window.width() + x] = sum < 1e-9 ? 0 : (float) Math.min(1, sum);
            }
        }
        return shares;
    }

    /** Sets the cells of a window whose centres lie inside. */
    public void markCentres(Window window, boolean[] marks) {
        Window shared = cells().intersection(window);
        if (shared.isEmpty()) {
            return;
        }
        int stride = shared.width() + 1;
        double[] steps = new double[stride * shared.height()];
        for (Ring ring : rings) {
            for (int i = 1; i < ring.points().length; i++) {
                Coordinate from = ring.points()[i - 1];
                Coordinate to = ring.points()[i];
                int first = (int) Math.max(shared.row(), Math.ceil(Math.min(from.y, to.y) - 0.5));
                for (int row = first; row < shared.endRow() && row + 0.5 < Math.max(from.y, to.y); row++) {
                    double x = from.x + (to.x - from.x) * (row + 0.5 - from.y) / (to.y - from.y) - shared.column();
                    int column = (int) Math.max(0, Math.min(shared.width(), Math.ceil(x - 0.5)));
                    steps[(row - shared.row()) * stride + column] += to.y > from.y ? ring.sign() : -ring.sign();
                }
            }
        }
        for (int y = 0; y < shared.height(); y++) {
            double winding = 0;
            for (int x = 0; x < shared.width(); x++) {
                winding += steps[y * stride + x];
                marks[window.index(shared.column() + x, shared.row() + y)] |= winding > 0;
            }
        }
    }

    /** For drawing. */
    public Path2D path() {
        Path2D path = new Path2D.Float(Path2D.WIND_EVEN_ODD);
        for (Ring ring : rings) {
            path.moveTo(ring.points()[0].x, ring.points()[0].y);
            for (Coordinate point : ring.points()) {
                path.lineTo(point.x, point.y);
            }
        }
        return path;
    }

    private float[] centres(Window window) {
        boolean[] inside = new boolean[window.cells()];
        markCentres(window, inside);
        float[] shares = new float[inside.length];
        for (int cell = 0; cell < shares.length; cell++) {
            shares[cell] = inside[cell] ? 1 : 0;
        }
        return shares;
    }

    private static void addEdge(Coordinate from, Coordinate to, double sign, Window window, double[] steps) {
        double top = Math.max(window.row(), Math.min(from.y, to.y));
        double bottom = Math.min(window.endRow(), Math.max(from.y, to.y));
        if (top >= bottom) {
            return;
        }
        double run = (to.x - from.x) / (to.y - from.y);
        for (int row = (int) Math.floor(top); row < bottom; row++) {
            double upper = Math.max(top, row);
            double lower = Math.min(bottom, row + 1);
            double a = from.x + run * (upper - from.y) - window.column();
            double b = from.x + run * (lower - from.y) - window.column();
            double height = (to.y > from.y ? sign : -sign) * (lower - upper);
            int rowStart = (row - window.row()) * (window.width() + 2);
            addPiece(Math.min(a, b), Math.max(a, b), height, rowStart, window.width(), steps);
        }
    }

    /** Spreads the height of an edge within one row over the columns that it passes. */
    private static void addPiece(double left, double right, double height, int rowStart, int width, double[] steps) {
        if (right <= 0) {
            steps[rowStart] += height;
            return;
        }
        double span = right - left;
        if (left < 0) {
            steps[rowStart] += height * -left / span;
        }
        for (int column = (int) Math.max(0, Math.min(width, left)); column < width && column <= right; column++) {
            double start = Math.max(left, column);
            double end = Math.min(right, column + 1);
            double share = span > 0 ? height * (end - start) / span : height;
            double middle = (start + end) / 2 - column;
            steps[rowStart + column] += share * (1 - middle);
            steps[rowStart + column + 1] += share * middle;
        }
    }

    private static Geometry clipped(Geometry shape, int shiftDeg, Envelope near) {
        Envelope box = shape.getEnvelopeInternal();
        box.translate(shiftDeg, 0);
        if (!near.intersects(box)) {
            return shape.getFactory().createMultiPolygon();
        }
        Geometry shifted = shiftDeg == 0
                ? shape
                : AffineTransformation.translationInstance(shiftDeg, 0).transform(shape);
        return near.covers(box)
                ? shifted
                : Regions.polygons(
                        OverlayNGRobust.overlay(shifted, shape.getFactory().toGeometry(near), OverlayNG.INTERSECTION));
    }

    private void add(Geometry polygons, Grid grid) {
        for (int part = 0; part < polygons.getNumGeometries(); part++) {
            Polygon polygon = (Polygon) polygons.getGeometryN(part);
            add(polygon.getExteriorRing(), 1, grid);
            for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                add(polygon.getInteriorRingN(hole), -1, grid);
            }
        }
    }

    private void add(LinearRing ring, int sign, Grid grid) {
        List<Coordinate> points = new ArrayList<>();
        Coordinate[] corners = ring.getCoordinates();
        for (int i = 1; i < corners.length; i++) {
            Coordinate from = corners[i - 1];
            int pieces = (int) Math.ceil(from.distance(corners[i]) / MAX_EDGE_DEG);
            for (int piece = 0; piece < pieces; piece++) {
                double share = (double) piece / pieces;
                grid.cell(from.x + share * (corners[i].x - from.x), from.y + share * (corners[i].y - from.y))
                        .ifPresent(at -> points.add(new Coordinate(at.getX(), at.getY())));
            }
        }
        if (points.size() >= 3) {
            points.add(points.get(0));
            points.forEach(bounds::expandToInclude);
            Coordinate[] closed = points.toArray(Coordinate[]::new);
            rings.add(new Ring(closed, sign * Math.signum(Area.ofRingSigned(closed))));
        }
    }
}
