package org.tiltmap.layers.input.dem;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.referencing.CRS;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.format.raster.RasterLimits;
import org.tiltmap.layers.format.raster.RasterSource;

/** Adjoining rasters on one grid. Where they overlap, the first with a height wins. */
final class Mosaic {
    /** How far, in cells, a tile's corners may lie from the common grid. */
    private static final double SLACK = 0.05;

    private record Placed(DemTile tile, Window window) {}

    private final List<Placed> tiles = new ArrayList<>();
    private final Grid grid;

    Mosaic(String name, List<DemTile> parts) {
        Grid first = parts.get(0).raster().grid();
        RasterSource reference = parts.get(0).raster();
        List<Window> windows = acrossDateLine(
                parts.stream().map(part -> place(part.raster(), reference)).toList(), first);
        Window whole = union(windows);
        RasterLimits.checkCells(name, whole.width(), whole.height());
        this.grid = parts.size() == 1 ? first : first.part(whole);
        for (int i = 0; i < parts.size(); i++) {
            tiles.add(new Placed(parts.get(i), windows.get(i).shifted(-whole.column(), -whole.row())));
        }
    }

    Grid grid() {
        return grid;
    }

    int storedWidth() {
        return tiles.get(0).tile().raster().storedWidth();
    }

    float[] readM(Window window) {
        if (tiles.size() == 1) {
            return tiles.get(0).tile().readM(window);
        }
        float[] heights = window.nodataArray();
        for (Placed placed : tiles) {
            if (!placed.window().intersection(window).isEmpty()) {
                float[] part = placed.tile()
                        .readM(window.shifted(
                                -placed.window().column(), -placed.window().row()));
                for (int i = 0; i < part.length; i++) {
                    heights[i] = Float.isNaN(heights[i]) ? part[i] : heights[i];
                }
            }
        }
        return heights;
    }

    private static Window union(List<Window> windows) {
        return windows.stream().reduce(Window::union).orElseThrow();
    }

    /** Tiles on both sides of the date line are neighbours: the western ones go on past 180 degrees. */
    private static List<Window> acrossDateLine(List<Window> windows, Grid first) {
        double turn = 360 / first.cellToWorld().getScaleX();
        Window whole = union(windows);
        if (!(first.crs() instanceof GeographicCRS)
                || turn < 0
                || whole.width() < turn / 2
                || Math.abs(turn - Math.rint(turn)) > SLACK) {
            return windows;
        }
        List<Window> turned = windows.stream()
                .map(window ->
                        window.shifted(window.column() < whole.column() + turn / 2 ? (int) Math.rint(turn) : 0, 0))
                .toList();
        return union(turned).width() < 0.9 * whole.width() ? turned : windows;
    }

    private static Window place(RasterSource tile, RasterSource first) {
        Grid own = tile.grid();
        String remedy = ". Keep only the DEM's tiles in the folder, or join them into one file with gdalwarp.";
        if (!CRS.equalsIgnoreMetadata(own.crs(), first.grid().crs())) {
            throw new BadInputException(tile.name() + " is in another CRS than " + first.name() + remedy);
        }
        double[] corners = {0, 0, own.width(), 0, 0, own.height()};
        own.cellToWorld().transform(corners, 0, corners, 0, 3);
        first.grid().worldToCell().transform(corners, 0, corners, 0, 3);
        RasterLimits.checkCells("With " + tile.name() + ", the DEM", Math.abs(corners[0]), Math.abs(corners[1]));
        Window window =
                new Window((int) Math.round(corners[0]), (int) Math.round(corners[1]), own.width(), own.height());
        double[] expected = {
            window.column(), window.row(), window.endColumn(), window.row(), window.column(), window.endRow()
        };
        if (IntStream.range(0, corners.length).anyMatch(i -> Math.abs(corners[i] - expected[i]) > SLACK)) {
            throw new BadInputException("The cells of " + tile.name() + " differ in size from those of " + first.name()
                    + ", or do not line up with them" + remedy);
        }
        return window;
    }
}
