package org.tiltmap.layers.store;

import java.util.Arrays;
import java.util.List;
import org.tiltmap.layers.compute.map.TileValues;
import org.tiltmap.layers.format.raster.tiff.GeoTiffOutput;

/**
 * A computed tile with its bands compressed as the GeoTIFFs hold them.
 *
 * @param deflated by layer and band
 */
public record PackedTile(TileValues values, List<List<byte[]>> deflated) {
    static PackedTile of(TileValues values) {
        return new PackedTile(
                values,
                Arrays.stream(values.bands())
                        .map(bands -> Arrays.stream(bands)
                                .map(band -> GeoTiffOutput.encode(values.tile(), band))
                                .toList())
                        .toList());
    }
}
