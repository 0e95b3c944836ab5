package org.tiltmap.layers.render.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class QuickPngTest {
    @Property(tries = 20, seed = "1")
    void imageIoReadsTheSamePixels(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 70) int width,
            @ForAll @IntRange(min = 1, max = 40) int height)
            throws IOException {
        int[] pixels = new Random(seed).ints(width * height, 0, 1 << 24).toArray();

        BufferedImage read = ImageIO.read(new ByteArrayInputStream(QuickPng.encode(pixels, width)));

        assertThat(Arrays.stream(read.getRGB(0, 0, width, height, null, 0, width))
                        .map(argb -> argb & 0xffffff)
                        .toArray())
                .isEqualTo(pixels);
    }
}
