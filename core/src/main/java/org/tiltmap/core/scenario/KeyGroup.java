package org.tiltmap.core.scenario;

/** The topics under which the manual and the window list the keys. Each belongs to one stage of a run. */
public enum KeyGroup {
    MONEY("Money and carbon", Stage.SITING),
    LAND("Suitable land and ranking", Stage.SITING),
    PLAN("Plants and the grid", Stage.SITING),
    ROOFS("Roofs", Stage.ROOFS),
    PANELS("Modules and mounting", Stage.YIELD),
    TERRAIN("Terrain shading", Stage.YIELD),
    SKY("Sky and climate", Stage.YIELD),
    METHODS("Methods", Stage.YIELD),
    REPORT("Uncertainty and the report", Stage.SITING),
    DEM_FILES("Reading the DEM", Stage.YIELD),
    CLIMATE_FILES("Reading climate files", Stage.YIELD),
    STRATEGIES("Tracking strategies", Stage.STRATEGIES);

    /** What a change of a key makes out of date. */
    public enum Stage {
        /** The yields, and all that follows from them. */
        YIELD,
        /** Only what is computed from stored yields. */
        SITING,
        /** Only what is built on roofs. */
        ROOFS,
        /** Only a comparison of tracking strategies. */
        STRATEGIES
    }

    public final String title;
    public final Stage stage;

    KeyGroup(String title, Stage stage) {
        this.title = title;
        this.stage = stage;
    }
}
