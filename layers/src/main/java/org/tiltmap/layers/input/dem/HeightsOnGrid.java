package org.tiltmap.layers.input.dem;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tiltmap.core.terrain.HeightField;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.format.raster.Grid;

/** A raster of heights on another grid, by the nearest cell. */
record HeightsOnGrid(Dem source, Grid grid) implements HeightField {
    /** Within a square of this side, one grid is taken as an affine image of the other. */
    private static final int SQUARE = 128;

    @Override
    public float[] read(Window window) {
        float[] heightsM = window.nodataArray();
        for (Window square : window.squares(SQUARE)) {
            toSource(square).ifPresent(transform -> fill(square.intersection(window), transform, window, heightsM));
        }
        return heightsM;
    }

    private Optional<AffineTransform> toSource(Window square) {
        List<Point2D> corners = Stream.of(
                        onSource(square.column(), square.row()),
                        onSource(square.endColumn(), square.row()),
                        onSource(square.column(), square.endRow()))
                .flatMap(Optional::stream)
                .toList();
        if (corners.size() < 3) {
            return Optional.empty();
        }
        Point2D first = corners.get(0);
        AffineTransform transform = new AffineTransform(
                (corners.get(1).getX() - first.getX()) / SQUARE,
                (corners.get(1).getY() - first.getY()) / SQUARE,
                (corners.get(2).getX() - first.getX()) / SQUARE,
                (corners.get(2).getY() - first.getY()) / SQUARE,
                first.getX(),
                first.getY());
        transform.translate(-square.column(), -square.row());
        return Optional.of(transform);
    }

    private Optional<Point2D> onSource(int column, int row) {
        return grid.place(column, row).flatMap(place -> source.grid().cell(place.longitudeDeg(), place.latitudeDeg()));
    }

    private void fill(Window part, AffineTransform transform, Window window, float[] heightsM) {
        Rectangle2D box = transform
                .createTransformedShape(new Rectangle(part.column(), part.row(), part.width(), part.height()))
                .getBounds2D();
        if (!box.intersects(0, 0, source.grid().width(), source.grid().height())) {
            return;
        }
        Window needed = Window.enclosing(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY())
                .grown(1);
        float[] own = source.read(needed);
        for (int row = part.row(); row < part.endRow(); row++) {
            // Counted from the needed window, so that no coordinate is negative.
            Point2D start = transform.transform(new Point2D.Double(part.column() + 0.5, row + 0.5), null);
            double x = start.getX() - needed.column();
            double y = start.getY() - needed.row();
            for (int i = 0, at = window.index(part.column(), row); i < part.width(); i++) {
                int sourceRow = (int) (y + i * transform.getShearY());
                int sourceColumn = (int) (x + i * transform.getScaleX());
                heightsM[at + i] = own[sourceRow * needed.width() + sourceColumn];
            }
        }
    }
}
