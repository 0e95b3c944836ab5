package org.tiltmap.layers.format.raster;

import java.util.Map;

/**
 * What a file says about a band, in GDAL's metadata tag or the .aux.xml beside it.
 *
 * @param items other metadata of the band and of the file, by lower-case name
 */
public record BandInfo(String description, String unit, double scale, double offset, Map<String, String> items) {
    static final BandInfo NONE = new BandInfo("", "", 1, 0, Map.of());
}
