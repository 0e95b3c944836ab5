package org.tiltmap.layers.format.raster.tiff;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.BoundedCache;
import org.tiltmap.core.support.Text;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.format.raster.RasterLimits;
import org.tiltmap.layers.format.raster.SampleType;
import org.tiltmap.layers.format.raster.StoredCells;
import org.tiltmap.layers.support.web.RemoteFile;

/** The numbers of one image in a TIFF file, read block by block. A strip is a block as wide as the image. */
final class TiffImage implements StoredCells {
    static final int WIDTH = 256;
    static final int HEIGHT = 257;
    private static final int BITS = 258;
    private static final int COMPRESSION = 259;
    private static final int FILL_ORDER = 266;
    private static final int STRIP_OFFSETS = 273;
    private static final int BANDS = 277;
    private static final int STRIP_ROWS = 278;
    private static final int STRIP_BYTES = 279;
    private static final int PLANAR = 284;
    private static final int PREDICTOR = 317;
    private static final int TILE_WIDTH = 322;
    private static final int TILE_HEIGHT = 323;
    private static final int TILE_OFFSETS = 324;
    private static final int TILE_BYTES = 325;
    private static final int SAMPLE_FORMAT = 339;
    private static final int MAX_BANDS = 65_535;
    private static final int CHECKED_TOGETHER = 8192;

    private record Block(TiffImage image, long index) {}

    /** One budget for all files. */
    private static final BoundedCache<Block, ByteBuffer> UNPACKED = new BoundedCache<>(
            Math.min(64L << 20, Runtime.getRuntime().maxMemory() / 16), block -> block.capacity() + 200L);

    private final String name;
    private final TiffBytes.Opener opener;
    private final TiffLayout tags;
    private final float omitted;
    private final Window extent;
    private final int bands;
    private final SampleType type;
    private final TiffCompression compression;
    private final TiffPredictor predictor;
    private final int blockWidth;
    private final int blockHeight;
    /** The bands that share a block: all or one. */
    private final int stride;

    private final int rowBytes;
    private final int offsetsTag;
    private final int lengthsTag;

    /** @param omitted the number in the blocks that a sparse file leaves out */
    TiffImage(String name, TiffBytes.Opener opener, TiffBytes in, TiffLayout tags, float omitted) throws IOException {
        this.name = name;
        this.opener = opener;
        this.tags = tags;
        this.omitted = omitted;
        RasterLimits.checkCells(name, tags.first(in, WIDTH, 0), tags.first(in, HEIGHT, 0));
        extent = new Window(0, 0, (int) tags.first(in, WIDTH, 0), (int) tags.first(in, HEIGHT, 0));
        bands = (int) tags.first(in, BANDS, 1);
        compression = TiffCompression.of(name, (int) tags.first(in, COMPRESSION, 1));
        type = SampleType.of((int) tags.first(in, BITS, 1), (int) tags.first(in, SAMPLE_FORMAT, 1));
        boolean plain = compression == TiffCompression.NONE;
        predictor = compression.isPredicted()
                ? TiffPredictor.of((int) tags.first(in, PREDICTOR, 1), type)
                : TiffPredictor.NONE;
        boolean tiled = tags.count(TILE_WIDTH) > 0;
        blockWidth = (int) tags.first(in, TILE_WIDTH, extent.width());
        blockHeight = tiled
                ? (int) tags.first(in, TILE_HEIGHT, 0)
                : (int) Math.min(extent.height(), tags.first(in, STRIP_ROWS, extent.height()));
        if (extent.isEmpty() || blockWidth < 1 || blockHeight < 1 || bands < 1 || bands > MAX_BANDS) {
            throw new IOException("its sizes are impossible");
        } else if (tags.first(in, FILL_ORDER, 1) != 1
                || Arrays.stream(tags.numbers(in, BITS)).distinct().count() > 1) {
            throw new IOException("its bits are laid out in a rare way");
        }
        stride = tags.first(in, PLANAR, 1) == 2 ? 1 : bands;
        if (compression == TiffCompression.CCITT && stride * type.bits() != 1) {
            throw new IOException("its cells are too wide for a fax code");
        }
        double row = Math.ceil((double) blockWidth * stride * type.bits() / 8);
        RasterLimits.checkBlock(name, plain ? row : row * blockHeight);
        rowBytes = (int) row;
        offsetsTag = tags.count(TILE_OFFSETS) > 0 ? TILE_OFFSETS : STRIP_OFFSETS;
        lengthsTag = offsetsTag == TILE_OFFSETS ? TILE_BYTES : STRIP_BYTES;
        checkWhole(in);
    }

    @Override
    public Window extent() {
        return extent;
    }

    @Override
    public int bands() {
        return bands;
    }

    @Override
    public boolean holdsBytes() {
        return type.bits() <= 8;
    }

    @Override
    public int storedWidth() {
        return blockWidth;
    }

    @Override
    public float[] read(int band, Window window) throws IOException {
        float[] values = new float[window.cells()];
        try (TiffBytes in = opener.open()) {
            for (int down = window.row() / blockHeight; down <= (window.endRow() - 1) / blockHeight; down++) {
                for (int across = window.column() / blockWidth;
                        across <= (window.endColumn() - 1) / blockWidth;
                        across++) {
                    Window cells = new Window(across * blockWidth, down * blockHeight, blockWidth, blockHeight);
                    long index = (band / stride * blocksDown() + down) * blocksAcross() + across;
                    copy(in, index, cells, band % stride, window, values);
                }
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        return values;
    }

    /** Marks the bytes that {@link #read} needs for a window, in any band. */
    void want(Window window, RemoteFile file) throws IOException {
        TiffBytes in = new TiffBytes.OnServer(file);
        int first = window.column() / blockWidth;
        int count = (window.endColumn() - 1) / blockWidth - first + 1;
        for (int plane = 0; plane < bands / stride; plane++) {
            for (int down = window.row() / blockHeight; down <= (window.endRow() - 1) / blockHeight; down++) {
                long index = (plane * blocksDown() + down) * blocksAcross() + first;
                double[] offsets = tags.numbers(in, offsetsTag, index, count);
                double[] lengths = tags.numbers(in, lengthsTag, index, count);
                for (int i = 0; i < count; i++) {
                    file.want((long) offsets[i], (long) lengths[i]);
                }
            }
        }
    }

    private void copy(TiffBytes in, long index, Window cells, int sample, Window window, float[] values)
            throws IOException {
        Window shared = cells.intersection(window);
        long offset = (long) tags.numbers(in, offsetsTag, index, 1)[0];
        long length = (long) tags.numbers(in, lengthsTag, index, 1)[0];
        ByteBuffer block = length == 0 || compression == TiffCompression.NONE
                ? null
                : UNPACKED.get(new Block(this, index), unused -> unpacked(in, offset, length, cells));
        long cellBits = (long) stride * type.bits();
        for (int row = shared.row(); row < shared.endRow(); row++) {
            int at = window.index(shared.column(), row);
            if (length == 0) {
                Arrays.fill(values, at, at + shared.width(), omitted);
                continue;
            }
            long bit = 8L * rowBytes * (row - cells.row())
                    + (shared.column() - cells.column()) * cellBits
                    + (long) sample * type.bits();
            ByteBuffer bytes = block;
            if (bytes == null) {
                long end = (bit + (shared.width() - 1) * cellBits + type.bits() + 7) >> 3;
                if (end > length) {
                    throw new IOException("a block is too short");
                }
                bytes = TiffLayout.bytes(in, offset + (bit >> 3), (int) (end - (bit >> 3)))
                        .order(tags.order());
                bit &= 7;
            }
            for (int x = 0; x < shared.width(); x++) {
                values[at + x] = type.at(bytes, bit + x * cellBits);
            }
        }
    }

    private ByteBuffer unpacked(TiffBytes in, long offset, long length, Window cells) {
        try {
            RasterLimits.checkBlock(name, (double) length);
            ByteBuffer block = ByteBuffer.allocate(rowBytes * blockHeight).order(tags.order());
            int rows = cells.intersection(extent).height();
            byte[] packed = TiffLayout.bytes(in, offset, (int) length).array();
            int filled = compression == TiffCompression.CCITT
                    ? new FaxBlock(packed, blockWidth)
                            .unpack(
                                    (int) tags.first(in, COMPRESSION, 1),
                                    (int) tags.first(in, FaxBlock.T4_OPTIONS_TAG, 0),
                                    rows,
                                    block.array())
                    : compression.unpack(packed, block.array());
            if (filled < rows * rowBytes) {
                throw new IOException("a block is too short");
            }
            for (int row = 0; row < rows; row++) {
                predictor.undo(block, row * rowBytes, rowBytes, type.bits() / 8, stride);
            }
            return block;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** An incomplete download is refused now, rather than hours into a run. */
    private void checkWhole(TiffBytes in) throws IOException {
        long blocks = blocksAcross() * blocksDown() * (bands / stride);
        double end = 0;
        for (long from = 0; from < blocks; from += CHECKED_TOGETHER) {
            int count = (int) Math.min(CHECKED_TOGETHER, blocks - from);
            double[] offsets = tags.numbers(in, offsetsTag, from, count);
            double[] lengths = tags.numbers(in, lengthsTag, from, count);
            for (int i = 0; i < count; i++) {
                if (!(offsets[i] >= 0 && lengths[i] >= 0)) {
                    throw new IOException("its list of blocks is damaged");
                }
                end = Math.max(end, offsets[i] + lengths[i]);
            }
        }
        if (end > (double) in.length()) {
            throw new BadInputException(Text.format(
                    "%s is cut short: it has %d of its %.0f bytes. Download or copy it again.",
                    name, in.length(), end));
        }
    }

    private long blocksAcross() {
        return (extent.width() - 1L) / blockWidth + 1;
    }

    private long blocksDown() {
        return (extent.height() - 1L) / blockHeight + 1;
    }
}
