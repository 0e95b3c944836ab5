package org.tiltmap.api;

import java.nio.file.Path;
import java.util.List;
import org.tiltmap.layers.catalogue.LayerSummary;

/** A finished map: a folder of GeoTIFFs, with their previews, styles and run.json. */
public final class MapResult {
    private final Path folder;
    private final List<MapLayer> layers;
    private final List<String> notices;

    MapResult(Path folder, List<LayerSummary> summaries, List<String> notices) {
        this.folder = folder;
        this.layers =
                summaries.stream().map(summary -> new MapLayer(folder, summary)).toList();
        this.notices = notices;
    }

    /** {@return the folder that was written} */
    public Path folder() {
        return folder;
    }

    /** {@return every layer that was written} */
    public List<MapLayer> layers() {
        return layers;
    }

    /**
     * {@return one of the layers}
     *
     * @param name such as {@code yield}
     */
    public MapLayer layer(String name) {
        return layers.stream()
                .filter(layer -> layer.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        folder + " has no layer " + name + ". Ask for it with withLayers.", null));
    }

    /** {@return the run's guesses and warnings} */
    public List<String> notices() {
        return notices;
    }
}
