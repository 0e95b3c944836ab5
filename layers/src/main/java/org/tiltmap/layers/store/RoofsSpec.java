package org.tiltmap.layers.store;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tiltmap.layers.format.table.TableOptions;

/**
 * The files of a town's roofs, as the user named them. With a scenario, they define a run completely.
 *
 * @param canopy the heights of trees above the ground
 * @param dem the terrain beyond the DSM
 * @param regions districts, which get the sums
 * @param climate a word such as builtin, or a path
 * @param nameField the column that names the buildings; null to guess it
 * @param table how to read the buildings
 * @param toCrs of the vector files that are written: an EPSG code or the word input; null for the DSM's
 */
public record RoofsSpec(
        Path dsm,
        Path buildings,
        @Nullable Path canopy,
        @Nullable Path dem,
        @Nullable Path regions,
        String climate,
        @Nullable String nameField,
        TableOptions table,
        @Nullable String toCrs) {}
