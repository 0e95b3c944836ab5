package org.tiltmap.layers.format.raster.tiff;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.DataFormatException;
import org.tiltmap.core.terrain.Window;

/**
 * Decodes one band of Esri's Limited Error Raster Compression, in the versions 3 and 4 that TIFF files hold. Each
 * small square stores an offset, and for each cell a count of steps above it. No library reads it in pure Java.
 */
final class LercBlock {
    private static final int MAGIC_BYTES = "Lerc2 ".length();
    private static final int END_OF_RUNS = -32768;
    private static final int CODED_DIFFERENCES = 1;
    private static final int FLETCHER = 65_535;

    /** In the order of their codes. */
    private enum Type {
        INT8(1),
        UINT8(1),
        INT16(2),
        UINT16(2),
        INT32(4),
        UINT32(4),
        FLOAT32(4),
        FLOAT64(8);

        private final int bytes;

        Type(int bytes) {
            this.bytes = bytes;
        }

        double get(ByteBuffer in) {
            return switch (this) {
                case INT8 -> in.get();
                case UINT8 -> in.get() & 0xff;
                case INT16 -> in.getShort();
                case UINT16 -> in.getChar();
                case INT32 -> in.getInt();
                case UINT32 -> (double) Integer.toUnsignedLong(in.getInt());
                case FLOAT32 -> in.getFloat();
                case FLOAT64 -> in.getDouble();
            };
        }

        void put(ByteBuffer out, int cell, double value) {
            switch (this) {
                case INT8, UINT8 -> out.put(cell, (byte) (long) value);
                case INT16, UINT16 -> out.putShort(2 * cell, (short) (long) value);
                case INT32, UINT32 -> out.putInt(4 * cell, (int) (long) value);
                case FLOAT32 -> out.putFloat(4 * cell, (float) value);
                case FLOAT64 -> out.putDouble(8 * cell, value);
            }
        }

        /** An offset is stored in the narrowest type that holds it. */
        Type narrowed(int steps) {
            return switch (this) {
                case INT8, UINT8 -> this;
                case INT16 -> List.of(INT16, UINT8, INT8).get(steps);
                case UINT16 -> List.of(UINT16, UINT8).get(steps);
                case INT32 -> List.of(INT32, UINT16, INT16, UINT8).get(steps);
                case UINT32 -> List.of(UINT32, UINT16, UINT8).get(steps);
                case FLOAT32 -> List.of(FLOAT32, INT16, UINT8).get(steps);
                case FLOAT64 -> List.of(FLOAT64, FLOAT32, INT32, INT16).get(steps);
            };
        }
    }

    private final ByteBuffer in;
    private final ByteBuffer out;
    private final int version;
    private final Window extent;
    private final int validCells;
    private final int side;
    private final Type type;
    private final double step;
    private final double min;
    private final double max;
    private final byte[] mask;

    private LercBlock(byte[] packed, byte[] block) throws DataFormatException {
        in = ByteBuffer.wrap(packed).order(ByteOrder.LITTLE_ENDIAN).position(MAGIC_BYTES);
        out = ByteBuffer.wrap(block).order(ByteOrder.LITTLE_ENDIAN);
        version = in.getInt();
        int checksum = in.getInt();
        int summedFrom = in.position();
        int rows = in.getInt();
        extent = new Window(0, 0, in.getInt(), rows);
        if (version < 3 || version > 4 || (version == 4 && in.getInt() != 1)) {
            throw new DataFormatException("only single bands of LERC 2.3 and 2.4 are read");
        }
        validCells = in.getInt();
        side = in.getInt();
        in.limit(in.getInt());
        type = Type.values()[in.getInt()];
        step = 2 * in.getDouble();
        min = in.getDouble();
        max = in.getDouble();
        if (!sums(summedFrom, checksum) || side < 1 || extent.isEmpty() || extent.cells() > block.length / type.bytes) {
            throw new DataFormatException("its checksum or size is wrong");
        }
        mask = mask();
    }

    static boolean isBare(byte[] packed) {
        return packed[0] == 'L';
    }

    /** Fills the block from its start, and gives the number of bytes filled. */
    static int unpack(byte[] packed, byte[] block) throws DataFormatException {
        LercBlock lerc = new LercBlock(packed, block);
        lerc.decode();
        return lerc.extent.cells() * lerc.type.bytes;
    }

    private void decode() throws DataFormatException {
        for (int cell = 0; cell < extent.cells(); cell++) {
            type.put(out, cell, isValid(cell) ? min : Double.NaN);
        }
        if (validCells == 0 || min == max) {
            return;
        }
        if (version == 4) {
            double lowest = type.get(in);
            double highest = type.get(in);
            if (lowest == highest) {
                return;
            }
        }
        if (in.get() != 0) {
            valid(extent).forEach(cell -> type.put(out, cell, type.get(in)));
            return;
        }
        int coding = type.bytes == 1 && step == 1 ? in.get() : 0;
        if (coding != 0) {
            huffman(coding == CODED_DIFFERENCES);
            return;
        }
        for (Window square : extent.squares(side)) {
            square(valid(square.intersection(extent)).toArray());
        }
    }

    /** A difference is from the cell on the left, else from the one above, else from the last one. */
    private void huffman(boolean differences) throws DataFormatException {
        LercHuffman codes = new LercHuffman(in, this::steps);
        int width = extent.width();
        byte last = 0;
        for (int cell : valid(extent).toArray()) {
            boolean above = !(cell % width > 0 && isValid(cell - 1)) && cell >= width && isValid(cell - width);
            int base = !differences ? 0 : above ? out.get(cell - width) : last;
            last = (byte) (base + codes.next() + (type == Type.INT8 ? Byte.MIN_VALUE : 0));
            out.put(cell, last);
        }
    }

    private void square(int[] cells) {
        int flags = in.get() & 0xff;
        int mode = flags & 3;
        double offset = mode == 1 || mode == 3 ? type.narrowed(flags >> 6).get(in) : 0;
        int[] steps = mode == 1 ? steps(cells.length) : null;
        for (int i = 0; i < cells.length; i++) {
            double value = mode == 0 ? type.get(in) : steps == null ? offset : Math.min(max, offset + step * steps[i]);
            type.put(out, cells[i], value);
        }
    }

    /** Packed in as few bits as they need, or as places in a table of their values. */
    private int[] steps(int count) {
        int flags = in.get() & 0xff;
        // The count follows, in 4, 2 or 1 bytes.
        in.position(in.position() + (4 >> (flags >> 6)));
        if ((flags & 32) == 0) {
            return unstuffed(count, flags & 31);
        }
        int[] table = unstuffed((in.get() & 0xff) - 1, flags & 31);
        return Arrays.stream(unstuffed(count, 32 - Integer.numberOfLeadingZeros(table.length)))
                .map(place -> place == 0 ? 0 : table[place - 1])
                .toArray();
    }

    private int[] unstuffed(int count, int bits) {
        int[] values = new int[count];
        long held = 0;
        int heldBits = 0;
        for (int i = 0; i < count; i++) {
            for (; heldBits < bits; heldBits += 8) {
                held |= (in.get() & 0xffL) << heldBits;
            }
            values[i] = (int) (held & ((1L << bits) - 1));
            held >>>= bits;
            heldBits -= bits;
        }
        return values;
    }

    /** One bit for each cell, in runs. */
    private byte[] mask() {
        int end = in.getInt() + in.position();
        byte[] bits = new byte[(extent.cells() + 7) / 8];
        Arrays.fill(bits, (byte) (validCells == 0 ? 0 : -1));
        for (int at = 0; in.position() < end; ) {
            int run = in.getShort();
            if (run == END_OF_RUNS) {
                break;
            } else if (run > 0) {
                in.get(bits, at, run);
            } else {
                Arrays.fill(bits, at, at - run, in.get());
            }
            at += Math.abs(run);
        }
        in.position(end);
        return bits;
    }

    private IntStream valid(Window part) {
        return IntStream.range(0, part.cells())
                .map(i -> extent.index(part.column() + i % part.width(), part.row() + i / part.width()))
                .filter(this::isValid);
    }

    private boolean isValid(int cell) {
        return (mask[cell >> 3] & (0x80 >> (cell & 7))) != 0;
    }

    /** Fletcher's checksum over big-endian words. */
    private boolean sums(int from, int checksum) {
        int first = 0;
        int second = 0;
        for (int at = from; at < in.limit(); at += 2) {
            first = (first + ((in.get(at) & 0xff) << 8) + (at + 1 < in.limit() ? in.get(at + 1) & 0xff : 0)) % FLETCHER;
            second = (second + first) % FLETCHER;
        }
        return first == (checksum & 0xffff) % FLETCHER && second == (checksum >>> 16) % FLETCHER;
    }
}
