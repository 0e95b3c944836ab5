package org.tiltmap.layers.format.raster.tiff;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.zip.DataFormatException;

/** The Huffman codes in which LERC stores bytes. Bits run from the top of little-endian 32-bit words. */
public final class LercHuffman {
    private static final int SYMBOLS = 256;
    private static final int LONGEST_CODE = 32;

    private final ByteBuffer in;
    /** Two entries for each node: the next node, or the complement of a symbol, or 0 for nothing. */
    private final int[] tree = new int[2 * (SYMBOLS * LONGEST_CODE + 1)];

    private int word;
    private int bitsLeft;

    /** @param unstuffed reads so many packed numbers from the same buffer */
    public LercHuffman(ByteBuffer in, IntFunction<int[]> unstuffed) throws DataFormatException {
        this.in = in;
        int version = in.getInt();
        int symbols = in.getInt();
        int first = in.getInt();
        int end = in.getInt();
        if (version < 2 || symbols != SYMBOLS || first < 0 || end <= first || end - first > SYMBOLS) {
            throw new DataFormatException("its table of codes is damaged");
        }
        int[] lengths = unstuffed.apply(end - first);
        if (Arrays.stream(lengths).anyMatch(length -> length > LONGEST_CODE)) {
            throw new DataFormatException("a code is too long");
        }
        int nodes = 1;
        for (int i = 0; i < lengths.length; i++) {
            int node = 0;
            for (int left = lengths[i]; left > 0; left--) {
                int entry = 2 * node + bit();
                if (tree[entry] < 0 || (tree[entry] > 0 && left == 1)) {
                    throw new DataFormatException("a code is the start of another");
                } else if (tree[entry] == 0) {
                    tree[entry] = left == 1 ? ~((first + i) % SYMBOLS) : nodes++;
                }
                node = tree[entry];
            }
        }
        // The values start on a word of their own.
        bitsLeft = 0;
    }

    public int next() throws DataFormatException {
        int node = 0;
        do {
            node = tree[2 * node + bit()];
        } while (node > 0);
        if (node == 0) {
            throw new DataFormatException("a code is not in its table");
        }
        return ~node;
    }

    private int bit() {
        if (bitsLeft == 0) {
            word = in.getInt();
            bitsLeft = Integer.SIZE;
        }
        return (word >>> --bitsLeft) & 1;
    }
}
