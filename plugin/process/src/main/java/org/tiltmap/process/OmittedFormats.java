package org.tiltmap.process;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.geotools.process.ProcessException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.format.raster.RasterEntry;
import org.tiltmap.layers.format.raster.RasterFormat;
import org.tiltmap.layers.format.raster.RasterOptions;
import org.tiltmap.layers.format.table.SheetLayout;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.format.text.TextFile;
import org.tiltmap.layers.format.vector.TableFormat;

/**
 * The formats whose readers and libraries the plugin's jar leaves out. The jar's lists in src/shade register these in
 * their place, so that such a file is refused by name and never skipped in a folder.
 */
public final class OmittedFormats {
    private OmittedFormats() {}

    /** Not a BadInputException, which a search of a folder takes to mean that the file is not a climate. */
    private static ProcessException refusal(String files) {
        return new ProcessException(
                "The plugin does not read " + files
                        + ". Keep the host's climate as GeoTIFF, CSV, GeoJSON or weather files, or give it as climateCoverage.");
    }

    /** Refuses NetCDF. */
    public static final class OfRasters implements RasterFormat {
        @Override
        public List<String> extensions() {
            return List.of(".nc", ".nc3", ".nc4", ".cdf", ".netcdf");
        }

        @Override
        public Content content() {
            return Content.VARIABLES;
        }

        @Override
        public List<RasterEntry> entries(Path file, RasterOptions options) {
            throw refusal("NetCDF files");
        }
    }

    /** Refuses GeoPackages, shapefiles and workbooks. */
    public static final class OfTables implements TableFormat {
        @Override
        public List<String> extensions() {
            return List.of("gpkg", "shp", "xlsx", "xlsm");
        }

        @Override
        public Table read(
                String source, Path file, Predicate<List<String>> isHeader, TableOptions options, Notices notices) {
            String name = TextFile.nameOf(file).toLowerCase(Locale.ROOT);
            throw refusal(name.endsWith(".gpkg") ? "GeoPackages" : name.endsWith(".shp") ? "shapefiles" : "workbooks");
        }

        @Override
        public Optional<SheetLayout> sheet(String source, Path file, Predicate<List<String>> isHeader) {
            throw refusal("workbooks");
        }
    }
}
