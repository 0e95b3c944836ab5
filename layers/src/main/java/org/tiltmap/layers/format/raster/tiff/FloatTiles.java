package org.tiltmap.layers.format.raster.tiff;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.format.raster.RunLengthDeflater;

/** Square Float32 tiles as a TIFF holds them under deflate with the floating-point predictor. */
final class FloatTiles {
    private FloatTiles() {}

    /** Compresses one band of a tile, NaN becoming nodata. */
    static byte[] encode(int side, Window tile, float[] values) {
        byte[] planes = new byte[4 * side * side];

        for (int y = 0; y < tile.height(); y++) {
            predict(values, y, tile.width(), side, planes);
        }
        return RunLengthDeflater.deflate(planes);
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

    /** The floating-point predictor: a row's bytes by significance, each as the step from the last. Padding is 0. */
    private static void predict(float[] values, int y, int width, int side, byte[] planes) {
        int at = 4 * side * y;
        int last = 0;
        for (int x = 0; x < side; x++) {
            float value = x < width ? values[y * width + x] : 0;
            int next = Float.floatToRawIntBits(Float.isNaN(value) ? GeoTiffOutput.NODATA : value);
            planes[at + x] = (byte) ((next >> 24) - (last >> 24));
            planes[at + side + x] = (byte) ((next >> 16) - (last >> 16));
            planes[at + 2 * side + x] = (byte) ((next >> 8) - (last >> 8));
            planes[at + 3 * side + x] = (byte) (next - last);
            last = next;
        }
        // Each plane's first byte follows the last of the plane before.
        for (int plane = 1; plane < 4; plane++) {
            planes[at + plane * side] -= (byte) (last >> (32 - 8 * plane));
        }
    }
}
