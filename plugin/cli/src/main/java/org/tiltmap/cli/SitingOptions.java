package org.tiltmap.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tiltmap.layers.store.RunKind;
import org.tiltmap.layers.store.SitingFiles;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of a comparison. */
final class SitingOptions {
    @Option(
            names = "--area",
            paramLabel = "NAME",
            description =
                    "A country or province, such as Kenya, KE or Spain/Andalusia. Its provinces are the regions; any --regions are cut to it.")
    private @Nullable String area;

    @Option(
            names = "--exclude",
            paramLabel = "FILE[:BUFFER]",
            description =
                    "Land to exclude: polygons, lines, points or a raster, as in parks.shp, roads.gpkg:100 (metres) or cover.tif=1,2:50 (those values). worldcover downloads land cover, as in worldcover=default,cropland. Repeatable.")
    List<String> exclude = new ArrayList<>();

    @Option(
            names = "--name-field",
            paramLabel = "COLUMN",
            description = "The column that names the regions in the report.")
    private @Nullable String nameField;

    @Mixin
    private CrsOption toCrs = new CrsOption();

    SitingFiles siting(@Nullable Path regions, List<String> exclusions, TableFlags table) {
        return new SitingFiles(regions, nameField, table.options(), exclusions, RunKind.MAP, toCrs.typed, area);
    }
}
