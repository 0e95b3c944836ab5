package org.tiltmap.layers.format.raster.srtm;

import java.nio.file.Path;
import java.util.List;
import org.tiltmap.layers.format.raster.RasterEntry;
import org.tiltmap.layers.format.raster.RasterFormat;
import org.tiltmap.layers.format.raster.RasterOptions;

/** SRTM tiles: plain, gzipped or in a zip file. Their CRS is fixed, so they have no sidecar files. */
public final class SrtmFormat implements RasterFormat {
    @Override
    public List<String> extensions() {
        return List.of(".hgt", ".hgt.gz");
    }

    @Override
    public List<String> archiveExtensions() {
        return List.of(".zip");
    }

    @Override
    public Content content() {
        return Content.HEIGHT_TILES;
    }

    @Override
    public List<RasterEntry> entries(Path file, RasterOptions options) {
        return HgtFile.in(file).stream().map(RasterEntry::of).toList();
    }
}
