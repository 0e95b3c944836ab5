package org.tiltmap.layers.format.raster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.InflaterInputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** zlib reads what is written, and checks its sum. */
class RunLengthDeflaterTest {
    @Property(tries = 300, seed = "1")
    void keepsAnyMixOfRunsAndNoise(
            @ForAll long seed,
            @ForAll @IntRange(max = 20_000) int length,
            @ForAll @IntRange(min = 1, max = 600) int longestRun,
            @ForAll @IntRange(min = 1, max = 256) int values)
            throws IOException {
        Random random = new Random(seed);
        byte[] data = new byte[length];
        for (int at = 0; at < length; ) {
            int end = Math.min(length, at + 1 + (random.nextInt(8) == 0 ? random.nextInt(longestRun) : 0));
            Arrays.fill(data, at, end, (byte) random.nextInt(values));
            at = end;
        }

        assertThat(inflated(RunLengthDeflater.deflate(data))).isEqualTo(data);
    }

    /** Counts that double give a Huffman tree as deep as it has leaves. */
    @Test
    void limitsTheLengthOfRareCodes() throws IOException {
        byte[] data = new byte[1 << 19];
        for (int i = 0; i < data.length; i++) {
            data[i] = (byte) Integer.numberOfTrailingZeros(i + 1);
        }
        byte[] deflated = RunLengthDeflater.deflate(data);

        assertThat(inflated(deflated)).isEqualTo(data);
        // Their entropy is two bits.
        assertThat(deflated.length).isLessThan(data.length / 4 + 1000);
    }

    @Test
    void shrinksAConstantTileToAFewHundredthsOfABitForEachByte() {
        assertThat(RunLengthDeflater.deflate(new byte[1 << 18]).length).isLessThan(1200);
    }

    private static byte[] inflated(byte[] deflated) throws IOException {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(deflated))) {
            return in.readAllBytes();
        }
    }
}
