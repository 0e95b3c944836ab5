package org.tiltmap.layers.format.raster.tiff;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tiltmap.layers.format.raster.SampleType;

/**
 * The tags of one image in a TIFF or BigTIFF file. Long lists stay on disk, since a folder may hold thousands of files.
 */
final class TiffLayout {
    private static final int MAX_IMAGES = 64;
    private static final int MAX_TAGS = 4096;
    private static final int MAX_VALUES = 1 << 16;
    private static final int MAX_TEXT_BYTES = 1 << 22;
    private static final int FLOAT = 11;
    private static final int DOUBLE = 12;
    /** By type; 0 for those that no tag of interest has. */
    private static final int[] TYPE_BYTES = {0, 1, 1, 2, 4, 0, 1, 1, 2, 4, 0, 4, 8, 4, 0, 0, 8, 8, 8};

    private record Field(int type, long count, long position) {}

    private final ByteOrder order;
    private final Map<Integer, Field> fields = new HashMap<>();

    private TiffLayout(ByteOrder order) {
        this.order = order;
    }

    static boolean isTiff(byte[] head) {
        return head.length >= 4
                && Set.of(0x49492a00, 0x49492b00, 0x4d4d002a, 0x4d4d002b)
                        .contains(ByteBuffer.wrap(head).getInt());
    }

    /** The main image, and then its overviews and masks. */
    static List<TiffLayout> read(TiffBytes in) throws IOException {
        ByteBuffer header = bytes(in, 0, 16);
        ByteOrder order = header.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        int word = header.order(order).getShort(2) == 43 ? 8 : 4;
        int countBytes = word == 8 ? 8 : 2;
        int entryBytes = 4 + 2 * word;
        List<TiffLayout> images = new ArrayList<>();
        long next = SampleType.whole(header, word, word);
        do {
            long count = SampleType.whole(bytes(in, next, countBytes).order(order), 0, countBytes);
            if (count < 0 || count > MAX_TAGS) {
                throw new IOException("its list of tags is damaged");
            }
            int end = (int) count * entryBytes;
            ByteBuffer entries = bytes(in, next + countBytes, end + word).order(order);
            TiffLayout image = new TiffLayout(order);
            for (int at = 0; at < end; at += entryBytes) {
                int type = entries.getChar(at + 2);
                long values = SampleType.whole(entries, at + 4, word);
                if (type < TYPE_BYTES.length && TYPE_BYTES[type] > 0 && values > 0) {
                    long position = values <= word / TYPE_BYTES[type]
                            ? next + countBytes + at + 4 + word
                            : SampleType.whole(entries, at + 4 + word, word);
                    image.fields.put((int) entries.getChar(at), new Field(type, values, position));
                }
            }
            images.add(image);
            next = SampleType.whole(entries, end, word);
        } while (next != 0 && images.size() < MAX_IMAGES);
        return images;
    }

    ByteOrder order() {
        return order;
    }

    long count(int tag) {
        Field field = fields.get(tag);
        return field == null ? 0 : field.count();
    }

    double first(TiffBytes in, int tag, double absent) throws IOException {
        return count(tag) == 0 ? absent : numbers(in, tag, 0, 1)[0];
    }

    /** Empty if the tag is absent. */
    double[] numbers(TiffBytes in, int tag) throws IOException {
        return count(tag) == 0 ? new double[0] : numbers(in, tag, 0, (int) Math.min(count(tag), MAX_VALUES));
    }

    double[] numbers(TiffBytes in, int tag, long from, int count) throws IOException {
        Field field = fields.get(tag);
        if (field == null || from + count > field.count()) {
            throw new IOException("its tag " + tag + " is missing or too short");
        }
        int size = TYPE_BYTES[field.type()];
        ByteBuffer stored =
                bytes(in, field.position() + from * size, count * size).order(order);
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            values[i] = switch (field.type()) {
                case FLOAT -> stored.getFloat(i * size);
                case DOUBLE -> stored.getDouble(i * size);
                default -> (double) SampleType.whole(stored, i * size, size);
            };
        }
        return values;
    }

    /** One byte to a character, since GeoTIFF keys point into the text by bytes. Empty if the tag is absent. */
    String text(TiffBytes in, int tag) throws IOException {
        Field field = fields.get(tag);
        if (field == null) {
            return "";
        }
        ByteBuffer text = bytes(in, field.position(), (int) Math.min(field.count(), MAX_TEXT_BYTES));
        return StandardCharsets.ISO_8859_1.decode(text).toString();
    }

    static ByteBuffer bytes(TiffBytes in, long position, int count) throws IOException {
        if (position < 0 || position > in.length() - count) {
            throw new EOFException("it ends too early");
        }
        byte[] bytes = new byte[count];
        in.fill(position, bytes);
        return ByteBuffer.wrap(bytes);
    }
}
