package org.tiltmap.layers.format.raster;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.Adler32;

/**
 * Compresses to the zlib format (RFC 1950 and 1951) with Huffman codes and runs of one byte, but no search for other
 * repeats. On noisy data that search finds little and takes most of the time. Java's {@code Deflater} does not offer
 * zlib's own run-length strategy, and its Huffman-only strategy is several times slower than this.
 */
public final class RunLengthDeflater {
    /** Runs are looked for at this interval, so that the bytes between need no test. */
    private static final int STRIDE = 32;

    private static final int MIN_RUN = 11;
    private static final int MAX_RUN = 257;
    private static final int END_OF_BLOCK = 256;
    private static final int SYMBOLS = 286;

    /** Four codes and a part of a byte fit a long. */
    private static final int MAX_CODE_BITS = 14;

    private final byte[] data;
    private final int[] counts = new int[SYMBOLS];

    /** The start and the length of each run. */
    private int[] runs = new int[1024];

    private int runsEnd;
    private ByteBuffer out = ByteBuffer.allocate(0);
    private int written;
    private long pending;
    private int pendingBits;

    private RunLengthDeflater(byte[] data) {
        this.data = data;
    }

    public static byte[] deflate(byte[] data) {
        RunLengthDeflater deflater = new RunLengthDeflater(data);
        deflater.findRuns();
        return deflater.encode();
    }

    private void findRuns() {
        int literals = 0;
        int at = 1;
        while (at + MIN_RUN <= data.length) {
            int length = data[at] == data[at - 1] && data[at] == data[at + MIN_RUN - 1] ? runLength(at) : 0;
            if (length < MIN_RUN) {
                at += STRIDE;
                continue;
            }
            count(literals, at);
            counts[lengthSymbol(length)]++;
            runs = runsEnd == runs.length ? Arrays.copyOf(runs, 2 * runsEnd) : runs;
            runs[runsEnd++] = at;
            runs[runsEnd++] = length;
            literals = at + length;
            // A run often follows one odd byte and its own first.
            at = literals + (length == MAX_RUN ? 0 : 2);
        }
        count(literals, data.length);
        counts[END_OF_BLOCK]++;
    }

    private int runLength(int at) {
        int end = Math.min(data.length, at + MAX_RUN);
        int length = Arrays.mismatch(data, at - 1, end - 1, data, at, end);
        return length < 0 ? end - at : length;
    }

    private void count(int from, int to) {
        for (int i = from; i < to; i++) {
            counts[data[i] & 0xff]++;
        }
    }

    private byte[] encode() {
        HuffmanCode code = HuffmanCode.of(counts, MAX_CODE_BITS);
        out = ByteBuffer.allocate(maxBytes(code)).order(ByteOrder.LITTLE_ENDIAN);
        writeHeader(code);
        int at = 0;
        for (int run = 0; run < runsEnd; run += 2) {
            writeLiterals(code, at, runs[run]);
            int length = runs[run + 1];
            write(code, lengthSymbol(length));
            // The extra bits of the length, then the one-bit code of the distance 1.
            write((length - 3) & ((1 << extraBits(length)) - 1), extraBits(length) + 1);
            at = runs[run] + length;
        }
        writeLiterals(code, at, data.length);
        write(code, END_OF_BLOCK);
        write(0, -pendingBits & 7);
        Adler32 checksum = new Adler32();
        checksum.update(data);
        write(Integer.toUnsignedLong(Integer.reverseBytes((int) checksum.getValue())), Integer.SIZE);
        byte[] deflated = new byte[written];
        out.get(0, deflated);
        return deflated;
    }

    /** The codes, under a byte more for each run, and room for the header, the checksum and a last long. */
    private int maxBytes(HuffmanCode code) {
        long bits = 0;
        for (int symbol = 0; symbol < SYMBOLS; symbol++) {
            bits += (long) counts[symbol] * code.lengths()[symbol];
        }
        return (int) (bits / Byte.SIZE) + runsEnd / 2 + SYMBOLS;
    }

    /** One final block with its own codes, whose lengths are each written in four bits. */
    private void writeHeader(HuffmanCode code) {
        write(0x0178, 16);
        write(0b101, 3);
        write(SYMBOLS - 257, 5);
        write(1, 5); // two distance codes
        write(15, 4); // nineteen codes for lengths, of which the first three, for repeats, are unused
        write(0, 9);
        for (int length = 0; length < 16; length++) {
            write(4, 3);
        }
        for (int symbol = 0; symbol < SYMBOLS + 2; symbol++) {
            write(Integer.reverse(symbol < SYMBOLS ? code.lengths()[symbol] : 1) >>> 28, 4);
        }
    }

    private void writeLiterals(HuffmanCode code, int from, int to) {
        int[] words = code.words();
        int[] lengths = code.lengths();
        int at = from;
        for (; at + 4 <= to; at += 4) {
            int a = data[at] & 0xff;
            int b = data[at + 1] & 0xff;
            int c = data[at + 2] & 0xff;
            int d = data[at + 3] & 0xff;
            int firstTwo = lengths[a] + lengths[b];
            write(
                    (words[a] | (words[b] << lengths[a])) | ((long) (words[c] | (words[d] << lengths[c])) << firstTwo),
                    firstTwo + lengths[c] + lengths[d]);
        }
        for (; at < to; at++) {
            write(code, data[at] & 0xff);
        }
    }

    private void write(HuffmanCode code, int symbol) {
        write(code.words()[symbol], code.lengths()[symbol]);
    }

    private void write(long bits, int count) {
        long all = pending | (bits << pendingBits);
        int total = pendingBits + count;
        out.putLong(written, all);
        written += total >> 3;
        pending = all >>> (total & ~7);
        pendingBits = total & 7;
    }

    /** From the length 11, each four symbols have one extra bit more. */
    private static int lengthSymbol(int length) {
        return 257 + 4 * extraBits(length) + ((length - 3) >> extraBits(length));
    }

    private static int extraBits(int length) {
        return 29 - Integer.numberOfLeadingZeros(length - 3);
    }
}
