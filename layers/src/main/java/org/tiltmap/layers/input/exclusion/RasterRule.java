package org.tiltmap.layers.input.exclusion;

import java.awt.geom.Point2D;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.OneTimeNotice;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.terrain.CellFrame;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.input.geometry.RasterSampler;
import org.tiltmap.layers.input.geometry.Segments;
import org.tiltmap.layers.input.geometry.TileCells;

/** Removes cells whose centre lies on an excluding cell of a raster, or within the buffer of one. */
record RasterRule(
        String label, RasterSampler raster, List<Double> classes, double bufferM, Grid grid, OneTimeNotice nodataNotice)
        implements ExclusionRule {
    private static final long MAX_CELLS_PER_TILE = 40_000_000;
    private static final int BLOCK = 512;
    private static final int PROBES = 8;

    @Override
    public boolean[] removes(TileCells cells) {
        float[] values = raster.at(cells);
        float[] distances = (bufferM > 0 ? edges(cells.tile()) : new Segments()).distancesM(cells, bufferM);
        boolean[] removed = new boolean[values.length];
        for (int cell = 0; cell < values.length; cell++) {
            removed[cell] = excludes(values[cell]) || distances[cell] <= bufferM;
        }
        return removed;
    }

    @Override
    public void close() {
        raster.close();
    }

    private boolean excludes(float value) {
        for (double each : classes) {
            if (value == (float) each) {
                return true;
            }
        }
        if (classes.isEmpty() && (value == -9999 || value == -32768)) {
            nodataNotice.report();
            return false;
        }
        return classes.isEmpty() && !Float.isNaN(value) && value != 0;
    }

    /** The sides between excluding and other cells, as far as they can reach the tile. */
    private Segments edges(Window tile) {
        Window reach = reach(tile);
        if ((long) reach.width() * reach.height() > MAX_CELLS_PER_TILE) {
            throw new BadInputException(
                    raster.file().name()
                            + " is too fine to buffer on this map. Make its cells coarser, for example with gdalwarp -r max -tr.");
        }
        Segments edges = new Segments();
        for (Window square : reach.squares(BLOCK)) {
            Window block = square.intersection(reach);
            Window read = block.grown(1);
            float[] values = raster.read(read);
            for (int y = block.row(); y < block.endRow(); y++) {
                for (int x = block.column(); x < block.endColumn(); x++) {
                    boolean here = excludes(values[read.index(x, y)]);
                    if (here != excludes(values[read.index(x - 1, y)])) {
                        add(x, y, x, y + 1, edges);
                    }
                    if (here != excludes(values[read.index(x, y - 1)])) {
                        add(x, y, x + 1, y, edges);
                    }
                }
            }
        }
        return edges;
    }

    private void add(int x, int y, int endX, int endY, Segments edges) {
        Place from = raster.grid().place(x, y).orElse(null);
        Place to = raster.grid().place(endX, endY).orElse(null);
        if (from != null && to != null) {
            Coordinate start = new Coordinate(from.longitudeDeg(), from.latitudeDeg());
            double eastDeg = Math.IEEEremainder(to.longitudeDeg() - start.x, 360);
            Segments.cut(start, new Coordinate(start.x + eastDeg, to.latitudeDeg()), edges::add);
        }
    }

    /** The raster's cells under a tile and its buffer. */
    private Window reach(Window tile) {
        Envelope cells = new Envelope();
        for (int i = 0; i <= PROBES; i++) {
            for (int j = 0; j <= PROBES; j++) {
                double column = tile.column() + (double) tile.width() * i / PROBES;
                grid.place(column, tile.row() + (double) tile.height() * j / PROBES)
                        .flatMap(place -> raster.grid().cell(place.longitudeDeg(), place.latitudeDeg()))
                        .ifPresent(at -> cells.expandToInclude(around(at)));
            }
        }
        cells.expandBy(0.02 * cells.getWidth() + 2, 0.02 * cells.getHeight() + 2);
        Envelope held = cells.intersection(
                new Envelope(0, raster.grid().width() + 1, 0, raster.grid().height() + 1));
        return held.isNull()
                ? new Window(0, 0, 0, 0)
                : Window.enclosing(held.getMinX(), held.getMinY(), held.getMaxX(), held.getMaxY());
    }

    private Envelope around(Point2D at) {
        CellFrame frame = raster.grid().frame(at.getX(), at.getY()).orElseGet(raster.grid()::middleFrame);
        Envelope box = new Envelope(new Coordinate(at.getX(), at.getY()));
        box.expandBy(
                1.2 * Math.hypot(frame.columns(bufferM, 0), frame.columns(0, bufferM)),
                1.2 * Math.hypot(frame.rows(bufferM, 0), frame.rows(0, bufferM)));
        return box;
    }
}
