package org.tiltmap.core.simulation.grid;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.climate.ClimateSource;
import org.tiltmap.core.simulation.point.Assessment;
import org.tiltmap.core.simulation.point.SimulationModel;
import org.tiltmap.core.terrain.Ground;
import org.tiltmap.core.terrain.Window;

/** Assesses the cells of a map from tables, some hundred times faster than the direct calculation of a site. */
public final class MapAssessor {
    /** Receives a cell's results, which are valid only until it returns. */
    @FunctionalInterface
    public interface Visitor {
        void visit(int cell, Assessment assessment);
    }

    private final SimulationModel model;
    private final NodeLayout layout;
    private final OpenSkyGrid sky;
    private final ShadingGrid shade;
    private final SlopeGrid slope;

    public MapAssessor(
            SimulationModel model,
            ClimateSource source,
            MapArea map,
            Set<LayerRequirement> requirements,
            int directions) {
        this.model = model;
        this.layout = new NodeLayout(model, requirements);
        this.sky = new OpenSkyGrid(model, source, layout, map);
        this.shade = new ShadingGrid(model, source, layout, map, directions);
        this.slope = new SlopeGrid(model, source, layout, map, directions);
    }

    /**
     * Visits each cell of a tile that has a height and a climate, and returns how many had no climate.
     *
     * @param tangents the horizons by direction and cell, or null for an open sky
     * @param ground each cell's slope, or null where it is level or not needed
     */
    public int assess(
            Window tile, float[] heightsM, float @Nullable [][] tangents, Ground @Nullable [] ground, Visitor visitor) {
        boolean sloping = ground != null && layout.design.followsGround();
        OpenSkyGrid.Scan open = sky.new Scan(tile);
        TabledExposure exposure = new TabledExposure(
                layout,
                open,
                tangents == null || (sloping && layout.surface.spokes() == 0) ? null : shade.new Scan(tile, tangents),
                ground != null && sloping ? slope.new Scan(tile, tangents, ground, open) : null,
                tangents != null);
        Assessment assessment = new Assessment(model, exposure, Ground.LEVEL);
        int withoutClimate = 0;
        for (int y = 0; y < tile.height(); y++) {
            exposure.startRow(y);
            withoutClimate +=
                    assessRow(exposure, assessment, y * tile.width(), tile.width(), heightsM, ground, visitor);
        }
        return withoutClimate;
    }

    private static int assessRow(
            TabledExposure exposure,
            Assessment assessment,
            int firstCell,
            int width,
            float[] heightsM,
            Ground @Nullable [] ground,
            Visitor visitor) {
        int withoutClimate = 0;
        for (int x = 0, cell = firstCell; x < width; x++, cell++) {
            if (Float.isNaN(heightsM[cell])) {
                continue;
            }
            if (exposure.moveTo(x, heightsM[cell])) {
                assessment.moveTo(ground == null ? Ground.LEVEL : ground[cell]);
                visitor.visit(cell, assessment);
            } else {
                withoutClimate++;
            }
        }
        return withoutClimate;
    }
}
