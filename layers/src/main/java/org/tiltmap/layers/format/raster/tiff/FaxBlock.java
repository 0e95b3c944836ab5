package org.tiltmap.layers.format.raster.tiff;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Decodes one block of a 1-bit image in a CCITT fax code (TIFF 6.0, sections 10 and 11; ITU-T T.4 and T.6). GeoTools
 * removes the JDK's decoder from the registry, and fax decoders skip damaged rows, which would corrupt a map.
 */
final class FaxBlock {
    static final int T4_OPTIONS_TAG = 292;

    private static final int GROUP_3 = 3;
    private static final int GROUP_4 = 4;
    private static final int LONGEST_CODE = 13;
    private static final int ZEROS_IN_END_OF_LINE = 11;
    private static final int SHORT_RUNS = 64;
    /** For runs of 1792 to 2560 cells of either colour. */
    private static final String LONG_CODES = """
            00000001000 00000001100 00000001101 000000010010 000000010011 000000010100 000000010101 000000010110
            000000010111 000000011100 000000011101 000000011110 000000011111""";
    /** For runs of 0 to 63 cells, and then for multiples of 64. */
    private static final byte[] WHITE = table("""
            00110101 000111 0111 1000 1011 1100 1110 1111 10011 10100 00111 01000 001000 000011 110100 110101 101010
            101011 0100111 0001100 0001000 0010111 0000011 0000100 0101000 0101011 0010011 0100100 0011000 00000010
            00000011 00011010 00011011 00010010 00010011 00010100 00010101 00010110 00010111 00101000 00101001
            00101010 00101011 00101100 00101101 00000100 00000101 00001010 00001011 01010010 01010011 01010100
            01010101 00100100 00100101 01011000 01011001 01011010 01011011 01001010 01001011 00110010 00110011
            00110100 11011 10010 010111 0110111 00110110 00110111 01100100 01100101 01101000 01100111 011001100
            011001101 011010010 011010011 011010100 011010101 011010110 011010111 011011000 011011001 011011010
            011011011 010011000 010011001 010011010 011000 010011011
            """ + LONG_CODES);

    private static final byte[] BLACK = table("""
            0000110111 010 11 10 011 0011 0010 00011 000101 000100 0000100 0000101 0000111 00000100 00000111
            000011000 0000010111 0000011000 0000001000 00001100111 00001101000 00001101100 00000110111 00000101000
            00000010111 00000011000 000011001010 000011001011 000011001100 000011001101 000001101000 000001101001
            000001101010 000001101011 000011010010 000011010011 000011010100 000011010101 000011010110 000011010111
            000001101100 000001101101 000011011010 000011011011 000001010100 000001010101 000001010110 000001010111
            000001100100 000001100101 000001010010 000001010011 000000100100 000000110111 000000111000 000000100111
            000000101000 000001011000 000001011001 000000101011 000000101100 000001011010 000001100110 000001100111
            0000001111 000011001000 000011001001 000001011011 000000110011 000000110100 000000110101 0000001101100
            0000001101101 0000001001010 0000001001011 0000001001100 0000001001101 0000001110010 0000001110011
            0000001110100 0000001110101 0000001110110 0000001110111 0000001010010 0000001010011 0000001010100
            0000001010101 0000001011010 0000001011011 0000001100100 0000001100101
            """ + LONG_CODES);
    /** A change of colour from 3 cells before to 3 cells after the one above; then the other two modes. */
    private static final byte[] MODES = table("0000010 000010 010 1 011 000011 0000011 0001 001");

    private static final int BELOW = 3;
    private static final int PASS = 7;
    private static final int TWO_RUNS = 8;

    private final byte[] packed;
    private final int width;
    private long bitAt;

    FaxBlock(byte[] packed, int width) {
        this.packed = packed;
        this.width = width;
    }

    /**
     * Fills an empty block from its start, and gives the number of bytes filled.
     *
     * @param method the Compression tag
     */
    int unpack(int method, int t4Options, int rows, byte[] block) throws IOException {
        int rowBytes = (width + 7) / 8;
        BitSet above = new BitSet();
        for (int y = 0; y < rows; y++) {
            if (method == GROUP_3) {
                endOfLine();
            } else if (method != GROUP_4) {
                bitAt = (bitAt + 7) & -8;
            }
            boolean fromAbove = method == GROUP_4 || (method == GROUP_3 && (t4Options & 1) != 0 && bit() == 0);
            above = fromAbove ? changes(above) : runs();
            for (int x = above.nextSetBit(0); x >= 0; x = above.nextSetBit(x + 1)) {
                block[y * rowBytes + x / 8] |= (byte) (0x80 >> (x % 8));
            }
        }
        return rows * rowBytes;
    }

    private BitSet runs() throws IOException {
        BitSet row = new BitSet();
        boolean black = false;
        for (int x = 0; x < width; black = !black) {
            x = paint(row, x, x + run(black), black);
        }
        return row;
    }

    private BitSet changes(BitSet above) throws IOException {
        BitSet row = new BitSet();
        boolean black = false;
        for (int x = -1; x < width; ) {
            int mode = code(MODES);
            int from = Math.max(x, 0);
            if (mode == TWO_RUNS) {
                int middle = paint(row, from, from + run(black), black);
                x = paint(row, middle, middle + run(!black), !black);
                continue;
            }
            // The next change to the other colour in the row above, which starts after a white cell.
            int change = next(above, x < 0 ? 0 : next(above, x, black), !black);
            x = paint(row, from, mode == PASS ? next(above, change, black) : change + mode - BELOW, black);
            black ^= mode != PASS;
        }
        return row;
    }

    private int next(BitSet row, int from, boolean black) {
        int at = black ? row.nextSetBit(from) : row.nextClearBit(from);
        return at < 0 ? width : Math.min(at, width);
    }

    private int paint(BitSet row, int from, int to, boolean black) throws IOException {
        if (to < from || to > width) {
            throw damaged();
        }
        if (black) {
            row.set(from, to);
        }
        return to;
    }

    private int run(boolean black) throws IOException {
        for (int cells = 0; cells <= width; ) {
            int index = code(black ? BLACK : WHITE);
            if (index < SHORT_RUNS) {
                return cells + index;
            }
            cells += (index - SHORT_RUNS + 1) * SHORT_RUNS;
        }
        throw damaged();
    }

    private void endOfLine() throws IOException {
        long start = bitAt;
        while (bit() == 0) {
            // Any number of zeros may pad the line.
        }
        if (bitAt - start <= ZEROS_IN_END_OF_LINE) {
            throw damaged();
        }
    }

    private int code(byte[] table) throws IOException {
        for (int key = 2 + bit(); key < table.length; key = 2 * key + bit()) {
            if (table[key] >= 0) {
                return table[key];
            }
        }
        throw damaged();
    }

    private int bit() throws IOException {
        if (bitAt >= 8L * packed.length) {
            throw damaged();
        }
        return (packed[(int) (bitAt >> 3)] >> (7 - (int) (bitAt++ & 7))) & 1;
    }

    private static IOException damaged() {
        return new IOException("a block's fax code is damaged");
    }

    /** Each code's index in the list, keyed by its bits with a leading 1. */
    private static byte[] table(String codes) {
        byte[] table = new byte[2 << LONGEST_CODE];
        Arrays.fill(table, (byte) -1);
        String[] each = codes.split("\\s+", -1);
        for (int index = 0; index < each.length; index++) {
            table[Integer.parseInt("1" + each[index], 2)] = (byte) index;
        }
        return table;
    }
}
