package org.tiltmap.desktop.model.run;

import java.util.Optional;
import org.tiltmap.core.sun.Direction;
import org.tiltmap.core.terrain.Ground;
import org.tiltmap.core.terrain.Terrain;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.format.raster.Thinning;
import org.tiltmap.layers.store.RunOrigin;

/** The relief under a map, lit from the north-west. It is for display only. */
public record Hillshade(Grid grid, CellValues heights) implements CellValues {
    private static final Direction LIGHT_SOURCE = Direction.of(45, 315);

    /** Empty on level ground, and if the DEM cannot be opened. */
    public static Optional<CellValues> of(RunData data) {
        RunOrigin origin = data.run().origin();
        return Optional.ofNullable(data.inputs().dem().value()).map(dem -> {
            CellValues heights = (step, window) -> dem.read(window.shifted(origin.column(), origin.row()));
            TilePyramid.Budget budget = new TilePyramid.Budget(12);
            return new Hillshade(data.grid(), new TilePyramid(data.extent(), step -> step == 1, heights, budget));
        });
    }

    /** The brightness of each cell, with 1 for level ground. */
    @Override
    public float[] read(int step, Window window) {
        Grid coarse = Thinning.of(grid, step);
        // Wide cells flatten every slope, so their heights are exaggerated.
        double exaggeration = Math.max(1, Math.pow(step * grid.cellSizeM() / 100, 0.65));
        Ground[] ground = new Terrain(part -> heights.read(step, part), coarse, 4, 0).ground(window);
        float[] brightness = new float[window.cells()];
        for (int cell = 0; cell < brightness.length; cell++) {
            double east = exaggeration * ground[cell].riseEast();
            double north = exaggeration * ground[cell].riseNorth();
            double facing = LIGHT_SOURCE.up() - east * LIGHT_SOURCE.east() - north * LIGHT_SOURCE.north();
            brightness[cell] =
                    (float) Math.max(0, facing / Math.sqrt(1 + east * east + north * north) / LIGHT_SOURCE.up());
        }
        return brightness;
    }
}
