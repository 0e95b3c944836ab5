package org.tiltmap.layers.format.raster.tiff;

import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.IOException;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.tiltmap.core.support.BadInputException;

/** The compressions of TIFF blocks (TIFF 6.0, sections 9 and 13, and Adobe's supplements). */
enum TiffCompression {
    NONE,
    LZW,
    DEFLATE,
    PACKBITS,
    ZSTD,
    LZMA,
    CCITT,
    LERC;

    private static final int ZSTD_FIRST_BYTE = 0x28;
    private static final int CLEAR = 256;
    private static final int END = 257;
    private static final int CODES = 4096;

    static TiffCompression of(String source, int tag) {
        return switch (tag) {
            case 1 -> NONE;
            case 2, 3, 4 -> CCITT;
            case 5 -> LZW;
            case 6, 7 ->
                throw new BadInputException(source
                        + " is compressed with JPEG, which is for pictures: it alters heights and blurs classes, and rewriting does not bring them back."
                        + " Get the data with a lossless compression, such as DEFLATE.");
            case 8, 32946 -> DEFLATE;
            case 32773 -> PACKBITS;
            case 34887 -> LERC;
            case 34925 -> LZMA;
            case 50000 -> ZSTD;
            default ->
                throw new BadInputException(source + " is compressed with method " + tag
                        + ", which is not read. Rewrite it with gdal_translate -co COMPRESS=DEFLATE.");
        };
    }

    /** Whether the Predictor tag applies. */
    boolean isPredicted() {
        return this == LZW || this == DEFLATE || this == ZSTD || this == LZMA;
    }

    /** Fills the block from its start, and gives the number of bytes filled. */
    int unpack(byte[] packed, byte[] block) throws IOException {
        try {
            return switch (this) {
                case NONE, CCITT -> throw new IllegalStateException("read in place, or by FaxBlock");
                case LZMA -> LzmaBlock.unpack(packed, block);
                case LZW -> lzw(packed, block);
                case DEFLATE -> inflate(packed, block);
                case PACKBITS -> runs(packed, block);
                case LERC ->
                    LercBlock.unpack(LercBlock.isBare(packed) ? packed : unwrapped(packed, block.length), block);
                case ZSTD -> new ZstdDecompressor().decompress(packed, 0, packed.length, block, 0, block.length);
            };
        } catch (DataFormatException e) {
            throw new IOException("a block cannot be unpacked (" + e.getMessage() + ")", e);
        } catch (RuntimeException e) {
            throw new IOException("a block cannot be unpacked", e);
        }
    }

    /** LERC may be packed once more. It is never much larger than its cells. */
    private static byte[] unwrapped(byte[] packed, int blockBytes) throws IOException {
        byte[] inner = new byte[blockBytes + blockBytes / 3 + 1000];
        return Arrays.copyOf(inner, (packed[0] == ZSTD_FIRST_BYTE ? ZSTD : DEFLATE).unpack(packed, inner));
    }

    private static int inflate(byte[] packed, byte[] block) throws DataFormatException {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(packed);
            int filled = inflater.inflate(block);
            // Only the end of the stream tests its checksum. A last strip may hold more rows than the image.
            byte[] spare = new byte[1024];
            while (!inflater.finished()) {
                if (inflater.inflate(spare) == 0 && !inflater.finished()) {
                    throw new DataFormatException("the stream has no end");
                }
            }
            return filled;
        } finally {
            inflater.end();
        }
    }

    private static int runs(byte[] packed, byte[] block) {
        int filled = 0;
        for (int at = 0; at < packed.length && filled < block.length; ) {
            int header = packed[at++];
            int length = header == -128 ? 0 : Math.abs(header) + 1;
            if (header >= 0) {
                System.arraycopy(packed, at, block, filled, length);
                at += length;
            } else if (length > 0) {
                Arrays.fill(block, filled, filled + length, packed[at++]);
            }
            filled += length;
        }
        return filled;
    }

    /** Each code stands for an earlier piece of the output and the byte after it, so only the pieces' starts are kept. */
    private static int lzw(byte[] packed, byte[] block) throws DataFormatException {
        int[] starts = new int[CODES + 1];
        int next = END + 1;
        int filled = 0;
        int held = 0;
        int heldBits = 0;
        int at = 0;
        while (filled < block.length) {
            int width = Math.min(12, 32 - Integer.numberOfLeadingZeros(next));
            for (; heldBits < width && at < packed.length; heldBits += 8) {
                held = (held << 8) | (packed[at++] & 0xff);
            }
            heldBits -= width;
            int code = heldBits < 0 ? END : (held >>> heldBits) & ((1 << width) - 1);
            if (code == END) {
                break;
            } else if (code == CLEAR) {
                next = END + 1;
                continue;
            } else if (code >= next) {
                throw new DataFormatException("a code is used before it is defined");
            }
            if (next <= CODES) {
                starts[next++] = filled;
            }
            if (code < CLEAR) {
                block[filled++] = (byte) code;
            } else {
                for (int from = starts[code]; from <= starts[code + 1] && filled < block.length; from++) {
                    block[filled++] = block[from];
                }
            }
        }
        return filled;
    }
}
