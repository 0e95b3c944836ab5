package org.tiltmap.layers.format.raster.tiff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tiltmap.layers.format.raster.RasterFile;
import org.tiltmap.testing.Gdal;

class FaxBlockTest {
    private static final int WIDTH = 5400;
    private static final int ROWS = 66;

    /** Between them the rows use every code of both colours. */
    private static boolean isBlack(int x, int y) {
        int run = 64 * (y % 42) + y % 64;
        return (x >= run && x < 2 * run) || (x > 5380 && (x * x + y * y * x) % 11 < 4);
    }

    @Test
    void everyCodeReadsAsGdalWritesIt(@TempDir Path folder) throws IOException {
        byte[] cells = new byte[WIDTH * ROWS];
        float[] expected = new float[cells.length];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = (byte) (isBlack(i % WIDTH, i / WIDTH) ? 1 : 0);
            expected[i] = cells[i];
        }
        Files.writeString(folder.resolve("mask.hdr"), "ncols " + WIDTH + "\nnrows " + ROWS + "\nnbits 8\n");
        Path raw = Files.write(folder.resolve("mask.bil"), cells);
        for (String packing : new String[] {"CCITTRLE", "CCITTFAX3", "CCITTFAX4", "CCITTFAX4 -co TILED=YES"}) {
            Path file = Gdal.translate(
                    raw,
                    folder.resolve("mask.tif"),
                    "-a_srs EPSG:4326 -a_ullr 3 37 4 36 -co NBITS=1 -co COMPRESS=" + packing);
            try (RasterFile raster = RasterFile.open(file)) {
                assertThat(raster.read(0, raster.grid().extent())).as(packing).isEqualTo(expected);
            }
        }
    }

    /** By T.4: a row of 2 white, 3 black and 3 white cells, and one whose first change is a cell to the right. */
    @Test
    void group3MayCodeARowByTheOneAbove() throws IOException {
        byte[] packed = {0b00000000, 0b00011011, (byte) 0b11010000, 0b00000000, 0b00100111, (byte) 0b10000000};
        byte[] block = new byte[2];
        new FaxBlock(packed, 8).unpack(3, 1, 2, block);
        assertThat(block).containsExactly(0b00111000, 0b00011000);
        assertThatThrownBy(() -> new FaxBlock(packed, 7).unpack(3, 1, 2, new byte[2]))
                .hasMessageContaining("damaged");
    }
}
