package org.tiltmap.layers.store;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.input.climate.ClimateChoices;

/**
 * What a map is asked to cover and to hold, as the user gave it. With a scenario it says all about a run.
 *
 * @param dem null for level ground
 * @param cellSize for level ground, such as 5km
 * @param bbox west,south,east,north
 * @param climate a word such as builtin, or a path
 */
public record MapSpec(
        @Nullable Path dem,
        @Nullable String cellSize,
        @Nullable String bbox,
        String climate,
        List<Layer> layers,
        SitingFiles siting) {
    /** The same order from any working folder. */
    public MapSpec anchored() {
        return new MapSpec(
                dem == null ? null : dem.toAbsolutePath(),
                cellSize,
                bbox,
                ClimateChoices.keyword(climate).isPresent()
                        ? climate
                        : Path.of(climate).toAbsolutePath().toString(),
                layers,
                siting.anchored());
    }

    public MapSpec with(SitingFiles other) {
        return new MapSpec(dem, cellSize, bbox, climate, layers, other);
    }

    public String layerNames() {
        return layers.stream().map(Layer::name).collect(Collectors.joining(","));
    }
}
