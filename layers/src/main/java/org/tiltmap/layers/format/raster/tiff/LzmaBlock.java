package org.tiltmap.layers.format.raster.tiff;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.tukaani.xz.BasicArrayCache;
import org.tukaani.xz.SingleXZInputStream;

/**
 * A block of a TIFF file in LZMA, which is an xz stream. It is a separate class so that no other file loads the
 * library.
 */
final class LzmaBlock {
    /** The strongest preset needs 65 MB. */
    private static final int MAX_KB = 70_000;

    private LzmaBlock() {}

    /** Fills the block from its start, and gives the number of bytes filled. */
    static int unpack(byte[] packed, byte[] block) throws IOException {
        // Each block asks for a dictionary of many megabytes, so those are used again.
        try (InputStream in =
                new SingleXZInputStream(new ByteArrayInputStream(packed), MAX_KB, BasicArrayCache.getInstance())) {
            int filled = in.readNBytes(block, 0, block.length);
            // Only the end of the stream tests its sizes. A last strip may hold more rows than the image.
            in.transferTo(OutputStream.nullOutputStream());
            return filled;
        }
    }
}
