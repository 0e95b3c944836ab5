package org.tiltmap.layers.format.raster.tiff;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.Deflater;
import org.tiltmap.core.terrain.Window;

/** Square Float32 tiles as a TIFF holds them under deflate with the floating-point predictor. */
final class FloatTiles {
    private FloatTiles() {}

    /** Compresses one band of a tile, NaN becoming nodata. */
    static byte[] encode(int side, Window tile, float[] values) {
        byte[] planes = new byte[4 * side * side];
        int[] bits = new int[side];
        for (int y = 0; y < tile.height(); y++) {
            predict(values, y, tile.width(), bits, planes);
        }
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try {
            // In rough terrain the search for repeats finds few, and takes most of the time.
            deflater.setStrategy(isRough(planes) ? Deflater.HUFFMAN_ONLY : Deflater.DEFAULT_STRATEGY);
            deflater.setInput(planes);
            deflater.finish();
            byte[] packed = new byte[planes.length + planes.length / 8];
            int length = 0;
            while (!deflater.finished()) {
                length += deflater.deflate(packed, length, packed.length - length);
            }
            return Arrays.copyOf(packed, length);
        } finally {
            deflater.end();
        }
    }

    /** The values that {@link #encode} compressed. */
    static float[] decode(int side, Window tile, byte[] encoded) {
        int rowBytes = Float.BYTES * side;
        byte[] bytes = new byte[rowBytes * side];
        try {
            if (TiffCompression.DEFLATE.unpack(encoded, bytes) < bytes.length) {
                throw new IOException("a tile is too short");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        ByteBuffer block = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        float[] values = new float[tile.cells()];
        for (int y = 0; y < tile.height(); y++) {
            TiffPredictor.FLOATING_POINT.undo(block, y * rowBytes, rowBytes, Float.BYTES, 1);
            for (int x = 0; x < tile.width(); x++) {
                float value = block.getFloat(y * rowBytes + x * Float.BYTES);
                values[y * tile.width() + x] = value == GeoTiffOutput.NODATA ? Float.NaN : value;
            }
        }
        return values;
    }

    /** The floating-point predictor: a row's bytes by significance, each as the step from the last. */
    private static void predict(float[] values, int y, int width, int[] bits, byte[] planes) {
        for (int x = 0; x < width; x++) {
            float value = values[y * width + x];
            bits[x] = Float.floatToRawIntBits(Float.isNaN(value) ? GeoTiffOutput.NODATA : value);
        }
        int side = bits.length;
        int at = 4 * side * y;
        int last = 0;
        for (int shift = 24; shift >= 0; shift -= 8) {
            for (int x = 0; x < side; x++) {
                int next = bits[x] >> shift;
                planes[at + x] = (byte) (next - last);
                last = next;
            }
            at += side;
        }
    }

    private static boolean isRough(byte[] planes) {
        int large = 0;
        for (int i = 0; i < planes.length; i += 61) {
            large += Math.abs(planes[i]) > 2 ? 1 : 0;
        }
        return large > planes.length / 61 / 8;
    }
}
