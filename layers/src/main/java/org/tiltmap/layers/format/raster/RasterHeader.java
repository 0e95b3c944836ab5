package org.tiltmap.layers.format.raster;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.terrain.Window;

/**
 * Metadata embedded in a raster, before sidecar files override it.
 *
 * @param cellToWorld from the outer corner of the first cell
 * @param mask 0 where a cell is nodata
 */
public record RasterHeader(
        StoredCells cells,
        @Nullable AffineTransform cellToWorld,
        @Nullable GeoKeys keys,
        GdalMetadata metadata,
        @Nullable Mask mask) {

    /** @param alpha whether it is the last band of the cells themselves */
    public record Mask(StoredCells cells, boolean alpha) {
        float[] read(int band, Window window) throws IOException {
            return cells.read(alpha ? cells.bands() - 1 : Math.min(band, cells.bands() - 1), window);
        }
    }

    int bands() {
        return cells.bands() - (mask != null && mask.alpha() ? 1 : 0);
    }
}
