package org.tiltmap.layers.format.raster;

import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Text;

/** The largest rasters that are read. docs/reference/limits.md states the same figures. */
public final class RasterLimits {
    /** The whole earth at 30 m. */
    private static final double CELLS = 1e12;

    private static final double SIDE = 1e7;
    private static final long BLOCK_BYTES = 1_000_000_000;

    private RasterLimits() {}

    public static void checkCells(String source, double columns, double rows) {
        if (!(columns <= SIDE && rows <= SIDE && columns * rows <= CELLS)) {
            throw new BadInputException(Text.format(
                    "%s spans %.0f by %.0f cells, more than ten million a side or 10^12 in all. Cut it to the area that you need.",
                    source, columns, rows));
        }
    }

    /** A strip or tile is unpacked whole, while its packed bytes are also in memory. */
    public static void checkBlock(String source, double bytes) {
        long max = Math.min(BLOCK_BYTES, Runtime.getRuntime().maxMemory() / 4);
        if (bytes > max) {
            throw new BadInputException(source + " is stored in blocks of more than " + max / 1_000_000
                    + " MB. Rewrite it with gdal_translate -co TILED=YES -co COMPRESS=DEFLATE.");
        }
    }
}
