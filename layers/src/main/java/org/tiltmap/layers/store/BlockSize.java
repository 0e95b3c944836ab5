package org.tiltmap.layers.store;

import java.util.List;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Text;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.format.raster.tiff.GeoTiffOutput;

/** The side, in cells, of the blocks in which a map's layers are written under a VRT. */
public record BlockSize(int cells) {
    /** A layer's block then takes about 40 MB, and one core computes it in under a minute. */
    public static final int USUAL = 4096;

    private static final int MAX = 16_384;

    public BlockSize {
        if (cells < GeoTiffOutput.TILE || cells > MAX || cells % GeoTiffOutput.TILE != 0) {
            throw new BadInputException(Text.format(
                    "Blocks cannot be %d cells wide. Give a multiple of %d up to %d, such as %d.",
                    cells, GeoTiffOutput.TILE, MAX, USUAL));
        }
    }

    /** The blocks of a map, row by row. */
    public List<Window> of(Window extent) {
        return extent.squares(cells).stream().map(extent::intersection).toList();
    }
}
