package org.tiltmap.layers.input.geometry;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.terrain.Ground;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.format.raster.Grid;

/** Where the cells of one tile lie on the earth, and how large they are. Positions are computed on first use. */
public final class TileCells {
    /** Areas are interpolated between points at most this far apart, which keeps them within about 0.001 %. */
    private static final double AREA_NODES_M = 30_000;

    private final Grid grid;
    private final Window tile;
    private double @Nullable [] lonLat;
    private double @Nullable [] positions;
    private Ground @Nullable [] ground;
    private double @Nullable [] slopesDeg;

    public TileCells(Grid grid, Window tile) {
        this.grid = grid;
        this.tile = tile;
    }

    public Window tile() {
        return tile;
    }

    /** NaN off the earth. */
    public double latitudeDeg(int cell) {
        return lonLat()[2 * cell + 1];
    }

    /** Each cell's gradient. It is kept, since several limits and the score need it. */
    public Ground[] ground(Function<Window, Ground[]> terrain) {
        if (ground == null) {
            ground = terrain.apply(tile);
        }
        return ground;
    }

    public double[] slopesDeg(Function<Window, Ground[]> terrain) {
        if (slopesDeg == null) {
            Ground[] gradients = ground(terrain);
            slopesDeg = new double[gradients.length];
            for (int cell = 0; cell < gradients.length; cell++) {
                slopesDeg[cell] = gradients[cell].slopeDeg();
            }
        }
        return slopesDeg;
    }

    /** NaN off the earth. */
    public double longitudeDeg(int cell) {
        return lonLat()[2 * cell];
    }

    /** As {@link Grid#lonLatBox}. */
    public Envelope lonLatBox() {
        return grid.part(tile).lonLatBox();
    }

    /** Each cell's area on the ellipsoid; 0 off the earth. */
    public float[] areasKm2() {
        int step = (int) Math.max(1, Math.min(32, AREA_NODES_M / grid.cellSizeM()));
        int across = (tile.width() - 1) / step + 2;
        double[] nodes = new double[across * ((tile.height() - 1) / step + 2)];
        Arrays.setAll(nodes, node -> areaKm2(node % across * step, node / across * step));
        float[] areas = new float[tile.cells()];
        for (int y = 0; y < tile.height(); y++) {
            double down = (double) (y % step) / step;
            for (int x = 0; x < tile.width(); x++) {
                int node = y / step * across + x / step;
                double right = (double) (x % step) / step;
                double area = (1 - down) * (nodes[node] + right * (nodes[node + 1] - nodes[node]))
                        + down * (nodes[node + across] + right * (nodes[node + across + 1] - nodes[node + across]));
                area = Double.isNaN(area) ? areaKm2(x, y) : area;
                areas[y * tile.width() + x] = Double.isNaN(area) ? 0 : (float) area;
            }
        }
        return areas;
    }

    /** The longitude and latitude of each centre in turn. */
    double[] lonLat() {
        if (lonLat == null) {
            lonLat = new double[2 * tile.cells()];
            for (int cell = 0; cell < tile.cells(); cell++) {
                int row = tile.row() + cell / tile.width();
                Place place = grid.place(tile.column() + cell % tile.width() + 0.5, row + 0.5)
                        .orElse(null);
                lonLat[2 * cell] = place == null ? Double.NaN : place.longitudeDeg();
                lonLat[2 * cell + 1] = place == null ? Double.NaN : place.latitudeDeg();
            }
        }
        return lonLat;
    }

    /** The three earth-centred coordinates of each centre in turn. */
    double[] positionsM() {
        if (positions == null) {
            positions = new double[3 * tile.cells()];
            for (int cell = 0; cell < tile.cells(); cell++) {
                Ellipsoid.position(lonLat()[2 * cell], latitudeDeg(cell), positions, 3 * cell);
            }
        }
        return positions;
    }

    private double areaKm2(int x, int y) {
        return grid.frame(tile.column() + x + 0.5, tile.row() + y + 0.5)
                .map(frame -> frame.areaM2() / 1e6)
                .orElse(Double.NaN);
    }
}
