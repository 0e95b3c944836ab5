package org.tiltmap.process;

import java.nio.file.Path;
import java.util.List;
import org.geotools.process.ProcessException;
import org.tiltmap.layers.format.raster.RasterEntry;
import org.tiltmap.layers.format.raster.RasterFormat;
import org.tiltmap.layers.format.raster.RasterOptions;

/**
 * Stands in for NetCDF on the plugin jar's list of formats, since the jar leaves that library out. Such a file is then
 * refused by name, and never skipped in a folder.
 */
public final class OmittedRasters implements RasterFormat {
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

    /** Not a BadInputException, which a search of a folder takes to mean that the file is not a climate. */
    static ProcessException refusal(String files) {
        return new ProcessException(
                "The plugin does not read " + files
                        + ". Keep the host's climate as GeoTIFF, CSV, GeoJSON or weather files, or give it as climateCoverage.");
    }
}
