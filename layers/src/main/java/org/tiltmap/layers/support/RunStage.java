package org.tiltmap.layers.support;

/** The parts of a run that report their progress. */
public enum RunStage {
    /** A download. */
    KILOBYTES,
    /** The time steps of a large climate grid. */
    CLIMATE_STEPS,
    CELLS,
    /** Tiles from a cluster, appended to the layers. Blocks need no joining. */
    CELLS_JOINED,
    CELLS_COMPARED,
    CELLS_CUT_INTO_PLANTS,
    SITES,
    BUILDINGS,
    STRATEGIES
}
