package org.tiltmap.layers.input.online;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.locationtech.jts.geom.Envelope;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.format.raster.Grid;

/**
 * Cells in degrees over the whole earth, with the same number in each square tile. They count from 180 W and 90 N, and
 * the columns go on past the date line.
 *
 * @param westShiftDeg with northShiftDeg, how far a tile's first cell starts outside its whole degrees
 */
record TileLattice(int tileDeg, int columns, int rows, double westShiftDeg, double northShiftDeg) {
    double cellWidthDeg() {
        return (double) tileDeg / columns;
    }

    double cellHeightDeg() {
        return (double) tileDeg / rows;
    }

    /** The cells that hold a box of longitudes and latitudes. */
    Window cells(Envelope box) {
        Window window = Window.enclosing(
                (box.getMinX() + 180 + westShiftDeg) / cellWidthDeg(),
                (90 + northShiftDeg - box.getMaxY()) / cellHeightDeg(),
                (box.getMaxX() + 180 + westShiftDeg) / cellWidthDeg(),
                (90 + northShiftDeg - box.getMinY()) / cellHeightDeg());
        return onEarth(window);
    }

    /**
     * The cells of the tiles that a box touches. Horizons depend a little on a grid's corner, which is then a tile's.
     */
    Window wholeTiles(Envelope box) {
        return onEarth(tiles(cells(box)).stream().reduce(Window::union).orElseThrow());
    }

    private Window onEarth(Window window) {
        // A shifted first row would reach past the pole.
        int top = northShiftDeg > 0 ? 1 : 0;
        return window.intersection(new Window(window.column(), top, window.width(), 180 / tileDeg * rows - top));
    }

    Grid grid(Window cells) {
        return new Grid(
                cells.width(),
                cells.height(),
                new AffineTransform(
                        cellWidthDeg(),
                        0,
                        0,
                        -cellHeightDeg(),
                        cells.column() * cellWidthDeg() - 180 - westShiftDeg,
                        90 + northShiftDeg - cells.row() * cellHeightDeg()),
                DefaultGeographicCRS.WGS84);
    }

    /** The cells of each tile that a window touches. */
    List<Window> tiles(Window cells) {
        List<Window> tiles = new ArrayList<>();
        for (int top = cells.row() / rows * rows; top < cells.endRow(); top += rows) {
            for (int left = Math.floorDiv(cells.column(), columns) * columns;
                    left < cells.endColumn();
                    left += columns) {
                tiles.add(new Window(left, top, columns, rows));
            }
        }
        return tiles;
    }

    TileCorner corner(Window tile) {
        return new TileCorner(
                90 - (tile.row() / rows + 1) * tileDeg,
                Math.floorMod(Math.floorDiv(tile.column(), columns) * tileDeg, 360) - 180);
    }

    List<TileCorner> corners(List<Window> windows) {
        return windows.stream()
                .flatMap(window -> tiles(window).stream())
                .map(this::corner)
                .distinct()
                .toList();
    }
}
