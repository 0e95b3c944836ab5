package org.tiltmap.layers.store;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.scenario.Key;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.input.exclusion.Exclusion;

/**
 * The files of a comparison, as the user named them.
 *
 * @param regions null to take the area's provinces, or without an area the whole map as one
 * @param nameField the column that names the regions; null to guess it
 * @param table how to read the regions
 * @param exclusions each as typed, such as roads.gpkg:100
 * @param kind whether the land is only compared, or also planned
 * @param toCrs of the vector files that are written: an EPSG code or the word input; null for the default
 * @param area a country or province, whose provinces are the regions, or to which the given regions are cut
 */
public record SitingFiles(
        @Nullable Path regions,
        @Nullable String nameField,
        TableOptions table,
        List<String> exclusions,
        RunKind kind,
        @Nullable String toCrs,
        @Nullable String area) {
    public static final SitingFiles NONE = new SitingFiles(null, null, TableOptions.DEFAULT, List.of());

    public SitingFiles {
        exclusions = exclusions.stream().filter(text -> !text.equals(Key.NONE)).toList();
    }

    /** A copy with absolute paths, which is valid in any working folder. */
    public SitingFiles withAbsolutePaths() {
        return new SitingFiles(
                regions == null ? null : regions.toAbsolutePath(),
                nameField,
                table,
                exclusions.stream().map(text -> Exclusion.parse(text).text()).toList(),
                kind,
                toCrs,
                area);
    }

    /** With vector files in the default CRS. */
    public SitingFiles(
            @Nullable Path regions,
            @Nullable String nameField,
            TableOptions table,
            List<String> exclusions,
            RunKind kind) {
        this(regions, nameField, table, exclusions, kind, null, null);
    }

    /** For a map. */
    public SitingFiles(
            @Nullable Path regions, @Nullable String nameField, TableOptions table, List<String> exclusions) {
        this(regions, nameField, table, exclusions, RunKind.MAP);
    }

    public SitingFiles forKind(RunKind other) {
        return new SitingFiles(regions, nameField, table, exclusions, other, toCrs, area);
    }

    public SitingFiles withArea(@Nullable String name) {
        return new SitingFiles(regions, nameField, table, exclusions, kind, toCrs, name);
    }

    public boolean hasRegions() {
        return regions != null || area != null;
    }
}
