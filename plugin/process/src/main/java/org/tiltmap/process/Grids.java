package org.tiltmap.process;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.geotools.api.metadata.spatial.PixelOrientation;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.datum.PixelInCell;
import org.geotools.coverage.grid.GridEnvelope2D;
import org.geotools.coverage.grid.GridGeometry2D;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.operation.transform.AffineTransform2D;
import org.locationtech.jts.geom.Envelope;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.format.raster.Grid;

/** A host's grid geometries as grids, and where one grid lies on another. */
final class Grids {
    private static final int STEPS = 32;
    /**
     * The share of a cell that counts as rounding error, so that a box on the cells' edges does not include the next
     * row.
     */
    private static final double SLACK = 0.01;
    /** Within a box of so many degrees, no projection that serves part of it folds back on itself. */
    private static final double LOCAL_DEG = 30;

    private Grids() {}

    static Grid of(GridGeometry2D geometry) {
        if (!(geometry.getGridToCRS2D(PixelOrientation.UPPER_LEFT) instanceof AffineTransform affine)) {
            throw new BadInputException("The map is not on a regular grid. Ask for one that is.");
        }
        Rectangle range = geometry.getGridRange2D();
        return new Grid(range.width, range.height, affine, geometry.getCoordinateReferenceSystem2D())
                .part(new Window(range.x, range.y, range.width, range.height));
    }

    /** A box as one cell. Its numbers are in the axis order of its CRS, or of the given one if it has none. */
    static Grid of(ReferencedEnvelope box, CoordinateReferenceSystem otherwise) {
        if (!(box.getWidth() > 0 && box.getHeight() > 0 && Double.isFinite(box.getArea()))) {
            throw new BadInputException("The bbox has no area. Give its lower and upper corner.");
        }
        AffineTransform cellToWorld =
                new AffineTransform(box.getWidth(), 0, 0, box.getHeight(), box.getMinX(), box.getMinY());
        return new Grid(1, 1, cellToWorld, Objects.requireNonNullElse(box.getCoordinateReferenceSystem(), otherwise));
    }

    static GridGeometry2D geometry(Grid grid) {
        GridEnvelope2D range = new GridEnvelope2D(0, 0, grid.width(), grid.height());
        AffineTransform2D cellToWorld = new AffineTransform2D(grid.cellToWorld());
        return new GridGeometry2D(range, PixelInCell.CELL_CORNER, cellToWorld, grid.crs(), null);
    }

    /** The same area in cells that are {@code step} times as wide. */
    static Grid coarsened(Grid grid, int step) {
        AffineTransform larger = grid.cellToWorld();
        larger.scale(step, step);
        return new Grid((grid.width() - 1) / step + 1, (grid.height() - 1) / step + 1, larger, grid.crs());
    }

    /** The cells of a grid that hold a view in any CRS; empty if the two do not meet. */
    static Window under(Grid view, Grid grid) {
        Envelope viewed = view.lonLatBox();
        Envelope covered = grid.lonLatBox();
        // A box from samples can fall a little short of a curved edge.
        viewed.expandBy(viewed.getWidth() / STEPS, viewed.getHeight() / STEPS);
        covered.expandBy(covered.getWidth() / STEPS, covered.getHeight() / STEPS);
        Envelope cells = new Envelope();
        for (int turn = -360; turn <= 360; turn += 360) {
            Envelope turned = new Envelope(viewed);
            turned.translate(turn, 0);
            Envelope shared = turned.intersection(covered);
            if (!shared.isNull()) {
                trace(
                        grid,
                        cells,
                        (across, down) -> Optional.of(new Place(
                                Math.max(-90, Math.min(90, shared.getMinY() + down * shared.getHeight())),
                                Math.IEEEremainder(shared.getMinX() + across * shared.getWidth(), 360))));
            }
        }
        if (Math.max(viewed.getWidth(), viewed.getHeight()) < LOCAL_DEG) {
            Envelope traced = new Envelope();
            trace(grid, traced, (across, down) -> view.place(across * view.width(), down * view.height()));
            cells = cells.intersection(traced);
        } else {
            // Samples stop short of the seam of a global grid.
            cells.expandBy(cells.getWidth() / STEPS, 0);
        }
        cells = cells.intersection(new Envelope(0, grid.width(), 0, grid.height()));
        if (cells.isNull()) {
            return new Window(0, 0, 0, 0);
        }
        double slack = Math.min(SLACK, Math.min(cells.getWidth(), cells.getHeight()) / 4);
        return Window.enclosing(
                cells.getMinX() + slack, cells.getMinY() + slack, cells.getMaxX() - slack, cells.getMaxY() - slack);
    }

    /** Adds the cell coordinates of places spread over a unit square. */
    private static void trace(Grid grid, Envelope cells, BiFunction<Double, Double, Optional<Place>> places) {
        for (int i = 0; i <= STEPS; i++) {
            for (int j = 0; j <= STEPS; j++) {
                places.apply((double) i / STEPS, (double) j / STEPS)
                        .flatMap(place -> grid.cell(place.longitudeDeg(), place.latitudeDeg()))
                        .ifPresent(cell -> cells.expandToInclude(cell.getX(), cell.getY()));
            }
        }
    }
}
