package org.tiltmap.layers.run;

import org.jspecify.annotations.Nullable;
import org.tiltmap.layers.compute.plants.Plan;
import org.tiltmap.layers.compute.siting.Ranking;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.store.RunRecord;

/**
 * What a map or a comparison wrote.
 *
 * @param ranking null for a map without a comparison
 * @param plan null unless the run is a plan
 */
public record RunResult(
        Grid grid,
        RunRecord record,
        @Nullable Ranking ranking,
        @Nullable Plan plan) {
    /** Whether the yields were computed on a DEM. */
    public boolean hasTerrain() {
        return record.origin().dem() != null;
    }
}
