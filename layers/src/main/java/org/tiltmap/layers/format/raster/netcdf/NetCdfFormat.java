package org.tiltmap.layers.format.raster.netcdf;

import java.nio.file.Path;
import java.util.List;
import org.tiltmap.layers.format.raster.RasterEntry;
import org.tiltmap.layers.format.raster.RasterFormat;
import org.tiltmap.layers.format.raster.RasterOptions;

/** NetCDF, classic or 4. This class names none of the library's, which loads only when a file is opened. */
public final class NetCdfFormat implements RasterFormat {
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
        return NetCdfFile.entries(file, options);
    }
}
