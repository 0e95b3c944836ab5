package org.tiltmap.layers.format.raster;

import java.util.Map;

/**
 * A band's metadata.
 *
 * @param items other metadata of the band and of the file, by lower-case name
 */
public record BandInfo(String description, String unit, double scale, double offset, Map<String, String> items) {
    public float unpacked(double stored) {
        return (float) (stored * scale + offset);
    }

    public boolean isScaled() {
        return scale != 1 || offset != 0;
    }
}
