package org.tiltmap.layers.compute.map;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.format.raster.tiff.GeoTiffOutput;
import org.tiltmap.layers.input.dem.Dem;
import org.tiltmap.layers.input.regions.CellSize;
import org.tiltmap.layers.input.regions.Outline;
import org.tiltmap.layers.input.regions.RegionGrid;
import org.tiltmap.layers.input.regions.Regions;

/**
 * The ground that a map covers.
 *
 * @param dem null for level ground
 * @param window the cells of the grid that are written
 * @param outlines only cells that one of these touches get values; null for all cells
 */
public record MappedLand(
        String name,
        Grid grid,
        @Nullable Dem dem,
        Window window,
        @Nullable List<Outline> outlines) {
    public static MappedLand of(Dem dem) {
        return new MappedLand(dem.name(), dem.grid(), dem, dem.grid().extent(), null);
    }

    public static MappedLand level(Regions regions, CellSize cellSize, Notices notices) {
        Grid grid = RegionGrid.over(regions, cellSize, notices);
        notices.add("There is no DEM: the ground is taken as level and unshaded, so slopes and shade are not counted."
                + " Its height is the climate's own, which the built-in climate takes from smoothed terrain.");
        return new MappedLand(regions.table().source(), grid, null, grid.extent(), null).within(regions);
    }

    public MappedLand cutTo(Bbox box, Notices notices) {
        return new MappedLand(name, grid, dem, box.on(grid, name, notices), outlines);
    }

    public MappedLand within(Regions regions) {
        MappedLand limited = new MappedLand(name, grid, dem, window, Outline.of(regions.shapes(), grid));
        if (limited.dataWindow().isEmpty()) {
            throw new BadInputException("No region of " + regions.table().source() + " lies on the mapped part of "
                    + name + ". Check that both cover the same place, and their CRSs.");
        }
        return limited;
    }

    /** Whether any cell gets a value. */
    public boolean hasLand() {
        Window cells = dataWindow();
        return !cells.isEmpty()
                && cells.squares(GeoTiffOutput.TILE).stream()
                        .map(tile -> heightsM(tile.intersection(cells)))
                        .anyMatch(heights ->
                                IntStream.range(0, heights.length).anyMatch(cell -> !Float.isNaN(heights[cell])));
    }

    /** Without the cells around its regions. */
    public MappedLand trimmed() {
        return new MappedLand(name, grid, dem, dataWindow(), outlines);
    }

    /** The part of the window that can have values. */
    public Window dataWindow() {
        return outlines == null
                ? window
                : outlines.stream()
                        .map(outline -> outline.cells().intersection(window))
                        .filter(cells -> !cells.isEmpty())
                        .reduce(Window::union)
                        .orElse(new Window(0, 0, 0, 0));
    }

    /** Metres for the cells that get values, and NaN for the others. Level ground is all 0. */
    float[] heightsM(Window part) {
        if (outlines == null) {
            return dem == null ? new float[part.cells()] : dem.read(part);
        }
        float[] heights = part.nodataArray();
        float[] all = null;
        for (Outline outline : outlines) {
            Window shared = outline.cells().intersection(part);
            float[] coverage = shared.isEmpty() ? new float[0] : outline.coverage(shared);
            for (int i = 0; i < coverage.length; i++) {
                if (coverage[i] > 0) {
                    if (all == null) {
                        all = dem == null ? new float[part.cells()] : dem.read(part);
                    }
                    int cell = part.index(shared.column() + i % shared.width(), shared.row() + i / shared.width());
                    heights[cell] = all[cell];
                }
            }
        }
        return heights;
    }
}
