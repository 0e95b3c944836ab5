package org.tiltmap.layers.store;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.input.climate.ClimateChoices;
import org.tiltmap.layers.support.web.OnlinePaths;

/**
 * A map's area, climate and layers, as the user gave them. With a scenario, it defines a run completely.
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
    /** A copy with absolute paths, which is valid in any working folder. */
    public MapSpec withAbsolutePaths() {
        String source = ClimateChoices.absolute(climate);
        return new MapSpec(
                dem == null ? null : OnlinePaths.absolute(dem),
                cellSize,
                bbox,
                source,
                layers,
                siting.withAbsolutePaths());
    }

    public MapSpec with(SitingFiles other) {
        return new MapSpec(dem, cellSize, bbox, climate, layers, other);
    }

    public String layerNames() {
        return layers.stream().map(Layer::name).collect(Collectors.joining(","));
    }
}
