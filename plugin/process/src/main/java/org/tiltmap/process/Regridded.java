package org.tiltmap.process;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.format.raster.RasterSource;

/** What a reader gave, on the grid that it was asked for. Cells that line up are copied, and others interpolated. */
final class Regridded implements RasterSource {
    /** How near a cell's centre must be to count as the same. */
    private static final double SAME = 1e-3;

    private final RasterSource source;
    private final AffineTransform toSource;
    private final Grid grid;
    private final Window known;

    /**
     * @param toSource from the cell coordinates of the extent to the source's
     * @param known the cells that were asked for; others are nodata, even if the reader returned them
     */
    Regridded(RasterSource source, AffineTransform toSource, Window extent, Window known) {
        this.source = source;
        this.toSource = toSource;
        this.known = known;
        AffineTransform cellToWorld = source.grid().cellToWorld();
        cellToWorld.concatenate(toSource);
        this.grid = new Grid(
                extent.width(), extent.height(), cellToWorld, source.grid().crs());
    }

    @Override
    public String name() {
        return source.name();
    }

    @Override
    public Grid grid() {
        return grid;
    }

    @Override
    public int bands() {
        return source.bands();
    }

    @Override
    public float[] read(int band, Window window) {
        float[] values = window.nodataArray();
        Window part = window.intersection(known);
        if (part.isEmpty()) {
            return values;
        }
        Rectangle2D box = toSource.createTransformedShape(
                        new Rectangle(part.column(), part.row(), part.width(), part.height()))
                .getBounds2D();
        Window under = Window.enclosing(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY())
                .grown(2);
        HostSettings.checkCells(under, 1);
        float[] given = source.read(band, under);
        Point2D at = new Point2D.Double();
        for (int row = part.row(); row < part.endRow(); row++) {
            for (int column = part.column(); column < part.endColumn(); column++) {
                at.setLocation(column + 0.5, row + 0.5);
                toSource.transform(at, at);
                values[window.index(column, row)] = interpolated(given, under, at.getX() - 0.5, at.getY() - 0.5);
            }
        }
        return values;
    }

    /** Bilinear, or the nearest value beside nodata. */
    private static float interpolated(float[] values, Window window, double x, double y) {
        float nearest = values[window.index((int) Math.round(x), (int) Math.round(y))];
        if (Math.abs(x - Math.rint(x)) < SAME && Math.abs(y - Math.rint(y)) < SAME) {
            return nearest;
        }
        int above = window.index((int) Math.floor(x), (int) Math.floor(y));
        int below = above + window.width();
        double right = x - Math.floor(x);
        double down = y - Math.floor(y);
        double mixed = (1 - down) * ((1 - right) * values[above] + right * values[above + 1])
                + down * ((1 - right) * values[below] + right * values[below + 1]);
        return Double.isNaN(mixed) ? nearest : (float) mixed;
    }
}
