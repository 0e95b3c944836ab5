package org.tiltmap.layers.run;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.support.files.OutputTarget;

/**
 * A table of sites, the layers to add to it and the report to make, as the user named them.
 *
 * @param dem null for level ground
 * @param climate a word such as builtin, or a path
 * @param report null for none
 * @param toCrs an EPSG code or the word input; null for degrees
 */
public record SitesSpec(
        Path file,
        TableOptions table,
        @Nullable Path dem,
        String climate,
        List<Layer> layers,
        @Nullable Report report,
        @Nullable String toCrs) {
    /**
     * @param nameField the column that names the sites; null to guess it
     * @param boundaries polygons to draw on its map
     */
    public record Report(
            OutputTarget file,
            @Nullable String nameField,
            @Nullable Path boundaries) {}
}
