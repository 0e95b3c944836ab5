package org.tiltmap.layers.render.map;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import org.tiltmap.layers.format.raster.RunLengthDeflater;

/**
 * Writes an RGB image as a PNG in a fraction of ImageIO's time, at up to twice its size. That suits the previews, of
 * which a run has many. Pictures in pages are left to ImageIO, since a page is sent on.
 */
final class QuickPng {
    private static final long SIGNATURE = 0x89504E470D0A1A0AL;

    /** Each byte is stored as its step from the one above. */
    private static final byte FILTER_UP = 2;

    private QuickPng() {}

    /** @param pixels as 0xRRGGBB, row by row */
    static byte[] encode(int[] pixels, int width) {
        int height = pixels.length / width;
        byte[] rows = new byte[(1 + 3 * width) * height];
        int[] above = new int[width];
        for (int y = 0; y < height; y++) {
            filter(pixels, y, above, rows);
        }
        byte[] deflated = RunLengthDeflater.deflate(rows);
        // Eight bits for each of three colours, and no interlacing.
        byte[] header = ByteBuffer.allocate(13)
                .putInt(width)
                .putInt(height)
                .put((byte) 8)
                .put((byte) 2)
                .array();
        ByteBuffer file = ByteBuffer.allocate(Long.BYTES + 3 * 12 + header.length + deflated.length)
                .putLong(SIGNATURE);
        addChunk(file, "IHDR", header);
        addChunk(file, "IDAT", deflated);
        addChunk(file, "IEND", new byte[0]);
        return file.array();
    }

    /** @param above the last row, which this one replaces */
    private static void filter(int[] pixels, int y, int[] above, byte[] rows) {
        int at = (1 + 3 * above.length) * y;
        rows[at++] = FILTER_UP;
        for (int x = 0; x < above.length; x++, at += 3) {
            int pixel = pixels[y * above.length + x];
            rows[at] = (byte) ((pixel >> 16) - (above[x] >> 16));
            rows[at + 1] = (byte) ((pixel >> 8) - (above[x] >> 8));
            rows[at + 2] = (byte) (pixel - above[x]);
            above[x] = pixel;
        }
    }

    private static void addChunk(ByteBuffer file, String type, byte[] data) {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        CRC32 checksum = new CRC32();
        checksum.update(name);
        checksum.update(data);
        file.putInt(data.length).put(name).put(data).putInt((int) checksum.getValue());
    }
}
