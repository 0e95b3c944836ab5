package org.tiltmap.layers.format.raster;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.Optional;
import java.util.function.Function;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.NoninvertibleTransformException;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.tiltmap.core.scenario.YieldKeys;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.terrain.CellFrame;
import org.tiltmap.core.terrain.Georeference;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.format.crs.AreaOfUse;
import org.tiltmap.layers.format.crs.Projections;

/**
 * Where a raster's cells lie. Cell coordinates count from the first cell's outer corner, so that cell's centre is
 * (0.5, 0.5).
 */
public final class Grid implements Georeference {
    private final int width;
    private final int height;
    private final AffineTransform cellToWorld;
    private final AffineTransform worldToCell;
    private final CoordinateReferenceSystem crs;
    private final boolean latitudeFirst;
    private final MathTransform toLonLat;
    private final MathTransform fromLonLat;

    public Grid(int width, int height, AffineTransform cellToWorld, CoordinateReferenceSystem crs) {
        this.width = width;
        this.height = height;
        this.cellToWorld = new AffineTransform(cellToWorld);
        this.crs = crs;
        this.latitudeFirst = CRS.getAxisOrder(crs) == CRS.AxisOrder.NORTH_EAST;
        this.toLonLat = Projections.toLonLat(crs);
        try {
            this.worldToCell = cellToWorld.createInverse();
            this.fromLonLat = toLonLat.inverse();
        } catch (java.awt.geom.NoninvertibleTransformException | NoninvertibleTransformException e) {
            throw new BadInputException(
                    "the raster's cells have no size, or its CRS cannot be inverted. Reproject it, for example with gdalwarp.",
                    e);
        }
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    @Override
    public Window extent() {
        return new Window(0, 0, width, height);
    }

    public AffineTransform cellToWorld() {
        return new AffineTransform(cellToWorld);
    }

    public AffineTransform worldToCell() {
        return new AffineTransform(worldToCell);
    }

    public CoordinateReferenceSystem crs() {
        return crs;
    }

    /** The grid of some of these cells. */
    public Grid part(Window window) {
        AffineTransform moved = cellToWorld();
        moved.translate(window.column(), window.row());
        return new Grid(window.width(), window.height(), moved, crs);
    }

    /** A window's values, with NaN outside the grid. The reader is asked only for the part inside. */
    float[] padded(Window window, Function<Window, float[]> reader) {
        Window inside = window.intersection(extent());
        if (!inside.isEmpty() && inside.equals(window)) {
            return reader.apply(window);
        }
        float[] padded = window.nodataArray();
        if (!inside.isEmpty()) {
            inside.copy(reader.apply(inside), window, padded);
        }
        return padded;
    }

    @Override
    public Optional<Place> place(double column, double row) {
        double[] point = {column, row};
        cellToWorld.transform(point, 0, point, 0, 1);
        if (!transform(toLonLat, point) || Math.abs(point[1]) > 90 + 1e-6) {
            return Optional.empty();
        }
        return Optional.of(new Place(Math.max(-90, Math.min(90, point[1])), Math.IEEEremainder(point[0], 360)));
    }

    /** The cell coordinate of a position, perhaps outside the grid; empty where the projection does not reach. */
    public Optional<Point2D> cell(double longitudeDeg, double latitudeDeg) {
        double[] point = {longitudeDeg, latitudeDeg};
        if (!transform(fromLonLat, point)) {
            return Optional.empty();
        }
        if (crs instanceof GeographicCRS) {
            // Grids may be numbered to 360 or cross the date line: use the longitude nearest their middle.
            double[] middle = {width / 2.0, height / 2.0};
            cellToWorld.transform(middle, 0, middle, 0, 1);
            int axis = latitudeFirst ? 1 : 0;
            point[axis] = middle[axis] + Math.IEEEremainder(point[axis] - middle[axis], 360);
        }
        return Optional.of(worldToCell.transform(new Point2D.Double(point[0], point[1]), null));
    }

    /** Refuses a grid far outside its projection's area, where the formulas give a plausible but meaningless place. */
    public void checkInsideCrs() {
        Point2D middle = new Point2D.Double(width / 2.0, height / 2.0);
        Optional<Point2D> back =
                place(middle.getX(), middle.getY()).flatMap(place -> cell(place.longitudeDeg(), place.latitudeDeg()));
        if (crs instanceof ProjectedCRS
                && back.isPresent()
                && cellToWorld.transform(middle, null).distance(cellToWorld.transform(back.get(), null)) > 1000) {
            throw new BadInputException("it lies outside the area of its CRS, which is probably the wrong one.");
        }
    }

    /**
     * Adds a notice if the CRS makes the raster's position uncertain.
     *
     * @param remedy how to name another CRS
     */
    public void review(String source, Message remedy, Notices notices) {
        Projections.review(source, crs(), remedy, notices);
        place(width() / 2.0, height() / 2.0)
                .map(middle -> new Coordinate(middle.longitudeDeg(), middle.latitudeDeg()))
                .ifPresent(middle -> AreaOfUse.of(crs()).review(source, middle, remedy, notices));
    }

    /** Longitudes (x) and latitudes (y) that hold the grid. Across the date line the east edge exceeds 180. */
    public Envelope lonLatBox() {
        int steps = 32;
        double middleDeg =
                place(width / 2.0, height / 2.0).map(Place::longitudeDeg).orElse(0.0);
        Envelope box = new Envelope();
        for (int i = 0; i <= steps; i++) {
            for (int j = 0; j <= steps; j++) {
                place((double) width * i / steps, (double) height * j / steps)
                        .ifPresent(place -> box.expandToInclude(
                                middleDeg + Math.IEEEremainder(place.longitudeDeg() - middleDeg, 360),
                                place.latitudeDeg()));
            }
        }
        for (int poleDeg : new int[] {-90, 90}) {
            if (!(crs instanceof GeographicCRS) && cellAt(0, poleDeg).isPresent()) {
                box.expandToInclude(0, poleDeg);
                return new Envelope(-180, 180, box.getMinY(), box.getMaxY());
            }
        }
        if (box.getWidth() > 340) {
            return new Envelope(-180, 180, box.getMinY(), box.getMaxY());
        }
        if (box.getMinX() < -180) {
            box.translate(360, 0);
        }
        return box;
    }

    /** The cell under a position, if the grid has one there. */
    public Optional<Window> cellAt(double longitudeDeg, double latitudeDeg) {
        return cell(longitudeDeg, latitudeDeg)
                .filter(new Rectangle(width, height)::contains)
                .map(at -> new Window((int) at.getX(), (int) at.getY(), 1, 1));
    }

    /** The longer side of a cell in the middle of the grid, in metres. */
    public double cellSizeM() {
        return middleFrame().longerSideM();
    }

    public CellFrame middleFrame() {
        return frame(width / 2.0, height / 2.0)
                .orElseThrow(() -> new BadInputException(Message.of("the middle of the raster is not on the earth in "
                                + crs.getName().getCode() + ", so its CRS is wrong.")
                        .remedy("For a DEM, give the right one with ", YieldKeys.TERRAIN_CRS.term(), ".")));
    }

    private static boolean transform(MathTransform transform, double[] point) {
        try {
            transform.transform(point, 0, point, 0, 1);
            return Double.isFinite(point[0]) && Double.isFinite(point[1]);
        } catch (TransformException | IllegalArgumentException | AssertionError e) {
            // Far off the earth GeoTools fails while formatting a warning, or in a round-trip assertion.
            return false;
        }
    }
}
