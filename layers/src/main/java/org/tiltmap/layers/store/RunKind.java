package org.tiltmap.layers.store;

import org.tiltmap.layers.support.files.Staging;

/** What a run is for, which decides what its folder holds and where. */
public enum RunKind {
    /** Layers, and any comparison of regions, side by side. */
    MAP(""),
    /** Plants. The layers are in a folder below. */
    PLAN(Staging.SUBFOLDER),
    /** Buildings and their facets. The one layer is in a folder below. */
    ROOFS(Staging.SUBFOLDER);

    private final String layerFolder;

    RunKind(String layerFolder) {
        this.layerFolder = layerFolder;
    }

    /** The name, within the run's folder, of a layer's raster, preview or style. */
    public String layerFile(String name) {
        return layerFolder + name;
    }
}
