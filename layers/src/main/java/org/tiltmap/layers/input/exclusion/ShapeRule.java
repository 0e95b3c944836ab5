package org.tiltmap.layers.input.exclusion;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Text;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.input.geometry.Segments;
import org.tiltmap.layers.input.geometry.TileCells;
import org.tiltmap.layers.input.regions.Outline;
import org.tiltmap.layers.input.regions.Regions;

/**
 * Removes cells whose centre is in a polygon or within the buffer of any shape, and cells that hold a line or point.
 */
public final class ShapeRule implements ExclusionRule {
    /** The shortest degree of latitude. */
    private static final double METRES_PER_DEGREE = 110_500;

    /** Longer than one piece of a line, since only a piece's start is tested. */
    private static final double SLACK_DEG = 0.03;

    private final String label;
    private final double bufferM;
    private final List<Outline> areas;
    private final Segments edges = new Segments();

    /** Lines and points in cell coordinates. */
    private final List<Line2D> strokes = new ArrayList<>();

    /** @param shapes in longitude and latitude */
    public ShapeRule(String name, List<Geometry> shapes, double bufferM, Grid grid, Notices notices) {
        this.label = Exclusion.label(name, bufferM);
        this.bufferM = bufferM;
        Stream<Geometry> polygons = shapes.stream().map(Regions::repaired).filter(area -> !area.isEmpty());
        this.areas = Outline.of(polygons.toList(), grid);
        Envelope near = buffered(grid.lonLatBox(), bufferM + grid.cellSizeM());
        for (Geometry shape : shapes) {
            for (int part = 0; part < shape.getNumGeometries(); part++) {
                boolean thin = shape.getGeometryN(part).getDimension() < 2;
                Segments.cut(shape.getGeometryN(part), (fromLon, fromLat, toLon, toLat) -> {
                    if (!holds(near, fromLon, fromLat)) {
                        return;
                    }
                    if (bufferM > 0) {
                        edges.add(fromLon, fromLat, toLon, toLat);
                    }
                    Point2D from = thin ? grid.cell(fromLon, fromLat).orElse(null) : null;
                    Point2D to = thin ? grid.cell(toLon, toLat).orElse(null) : null;
                    if (from != null && to != null) {
                        // On a global grid, a piece over the seam would cross the whole map.
                        boolean seam = near.getWidth() >= 360 && Math.abs(to.getX() - from.getX()) > grid.width() / 2.0;
                        strokes.add(new Line2D.Double(from, seam ? from : to));
                    }
                });
            }
        }
        if (!strokes.isEmpty() && bufferM < grid.cellSizeM() / 2) {
            notices.add(Text.format(
                    "%s: a line or point removes every cell that it touches. Cells are about %,.0f m wide, so more land is removed than the buffer alone covers.",
                    name, grid.cellSizeM()));
        }
        long small = areas.stream()
                .map(Outline::bounds)
                .filter(box -> !box.isNull() && box.minExtent() + 2 * bufferM / grid.cellSizeM() < 1)
                .count();
        if (small > 0) {
            notices.add(
                    name + ": " + small
                            + " polygons are narrower than a cell, and remove one only where they hold its centre. A finer DEM follows them better.");
        }
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public boolean[] removes(TileCells cells) {
        Window tile = cells.tile();
        boolean[] removed = new boolean[tile.cells()];
        areas.forEach(area -> area.markCentres(tile, removed));
        strokes.forEach(stroke -> mark(stroke, tile, removed));
        float[] distances = edges.distancesM(cells, bufferM);
        for (int cell = 0; cell < removed.length; cell++) {
            removed[cell] |= distances[cell] <= bufferM;
        }
        return removed;
    }

    private static void mark(Line2D line, Window tile, boolean[] removed) {
        double top = Math.min(line.getY1(), line.getY2());
        double bottom = Math.max(line.getY1(), line.getY2());
        double run = (line.getX2() - line.getX1()) / (line.getY2() - line.getY1());
        for (int row = (int) Math.max(tile.row(), Math.floor(top)); row < tile.endRow() && row <= bottom; row++) {
            double a = top == bottom ? line.getX1() : line.getX1() + run * (Math.max(top, row) - line.getY1());
            double b = top == bottom ? line.getX2() : line.getX1() + run * (Math.min(bottom, row + 1) - line.getY1());
            int first = (int) Math.max(tile.column(), Math.floor(Math.min(a, b)));
            for (int column = first; column < tile.endColumn() && column <= Math.max(a, b); column++) {
                removed[tile.index(column, row)] = true;
            }
        }
    }

    /** A box of longitudes and latitudes that holds everything within a distance of another box. */
    private static Envelope buffered(Envelope box, double distanceM) {
        Envelope near = box.copy();
        near.expandBy(0, distanceM / METRES_PER_DEGREE + SLACK_DEG);
        double farthestDeg = Math.min(89.99, Math.max(-near.getMinY(), near.getMaxY()));
        near.expandBy(
                Math.min(180, distanceM / METRES_PER_DEGREE / Math.cos(Math.toRadians(farthestDeg)) + SLACK_DEG), 0);
        return near;
    }

    private static boolean holds(Envelope box, double longitudeDeg, double latitudeDeg) {
        return box.intersects(longitudeDeg, latitudeDeg)
                || box.intersects(longitudeDeg + 360, latitudeDeg)
                || box.intersects(longitudeDeg - 360, latitudeDeg);
    }
}
