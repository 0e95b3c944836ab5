package org.tiltmap.layers.format.vector;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Setting;
import org.tiltmap.layers.format.table.Cell;
import org.tiltmap.layers.format.table.Column;
import org.tiltmap.layers.format.table.Numbers;
import org.tiltmap.layers.format.text.CodePages;
import org.tiltmap.layers.format.text.InputLimits;

/**
 * A shapefile's attributes. H2GIS's reader is not used: it needs a database engine, drops dates and returns deleted
 * rows.
 */
final class DbaseReader {
    static final int BLOCK_BYTES = 32;
    static final byte END_OF_FIELDS = 0x0d;
    /** Language driver codes that are reliable. Many programs write the Western ones whatever the text. */
    private static final Map<Integer, String> DRIVERS = Map.ofEntries(
            Map.entry(0x01, "cp437"),
            Map.entry(0x02, "cp850"),
            Map.entry(0x13, "windows-31j"),
            Map.entry(0x26, "cp866"),
            Map.entry(0x4d, "GBK"),
            Map.entry(0x4e, "ms949"),
            Map.entry(0x4f, "Big5"),
            Map.entry(0x64, "cp852"),
            Map.entry(0x65, "cp866"),
            Map.entry(0x7d, "cp1255"),
            Map.entry(0x7e, "cp1256"),
            Map.entry(0xc8, "cp1250"),
            Map.entry(0xc9, "cp1251"),
            Map.entry(0xca, "cp1254"),
            Map.entry(0xcb, "cp1253"),
            Map.entry(0xcc, "cp1257"));

    private static final int CHECKED_BYTES = 1 << 20;
    private static final Pattern BROKEN_LETTER = Pattern.compile("\ufffd\\p{L}");

    private record Field(String name, char kind, int offset, int width, Column.Type type) {}

    private final byte[] bytes;
    private final int count;
    private final int start;
    private final int rowBytes;
    private final Charset charset;
    private final List<Field> fields = new ArrayList<>();

    DbaseReader(String source, byte[] bytes, @Nullable Charset declared, FeatureCollector features, Notices notices)
            throws IOException {
        ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        this.bytes = bytes;
        count = header.getInt(4);
        start = header.getChar(8);
        rowBytes = header.getChar(10);
        if (count < 0 || start < BLOCK_BYTES || start + (long) count * rowBytes > bytes.length) {
            throw new IOException("its .dbf file is shorter than its header says");
        }
        int end = BLOCK_BYTES;
        while (end + BLOCK_BYTES <= start && bytes[end] != END_OF_FIELDS) {
            end += BLOCK_BYTES;
        }
        charset = declared != null ? declared : undeclared(source, end, notices);
        // The end of a field may cut a character in two, so only an error before more text counts.
        String checked = new String(bytes, start, Math.min(count * rowBytes, CHECKED_BYTES), charset);
        if (BROKEN_LETTER.matcher(checked).find()) {
            notices.add(Message.of(source + " has text that is not valid " + charset.name()
                            + ", so some letters of its names are lost.")
                    .remedy("Name its code page with ", Setting.ENCODING, ".", "Name its code page in a .cpg file."));
        }
        int offset = 1;
        for (int at = BLOCK_BYTES; at < end; at += BLOCK_BYTES) {
            char kind = Character.toUpperCase((char) bytes[at + 11]);
            int width = bytes[at + 16] & 0xff;
            Column.Type numeric = bytes[at + 17] == 0 ? Column.Type.INTEGER : Column.Type.REAL;
            Column.Type type = kind == 'N' || kind == 'F' ? numeric : Column.Type.TEXT;
            String name = text(at, 11);
            if ("CNFDL".indexOf(kind) >= 0) {
                fields.add(new Field(features.declare(name, type), kind, offset, width, type));
            } else {
                notices.add(source + ": left out the field " + InputLimits.excerpt(name)
                        + ", whose type shapefiles do not have.");
            }
            offset += width;
        }
        if (offset > rowBytes) {
            throw new IOException("the fields of its .dbf file overrun the rows");
        }
    }

    int count() {
        return count;
    }

    boolean isDeleted(int row) {
        return bytes[start + row * rowBytes] == '*';
    }

    Map<String, Cell> row(int row) {
        Map<String, Cell> cells = new HashMap<>();
        for (Field field : fields) {
            cells.put(field.name(), cell(field, text(start + row * rowBytes + field.offset(), field.width())));
        }
        return cells;
    }

    private static Cell cell(Field field, String text) {
        if (field.kind() == 'C') {
            return Cell.of(text);
        } else if (text.isEmpty()
                || text.startsWith("*")
                || text.equals("?")
                || (field.kind() == 'D' && text.equals("00000000"))) {
            return Cell.EMPTY;
        } else if (field.kind() == 'D') {
            return Cell.of(text.replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3"));
        } else if (field.kind() == 'L') {
            return Cell.of(String.valueOf("TtYy".contains(text)));
        } else if (field.type() == Column.Type.INTEGER && Numbers.typeOf(text) == Column.Type.INTEGER) {
            return new Cell.Whole(Long.parseLong(text));
        }
        double number = Numbers.parse(text.replace(',', '.'));
        return Double.isNaN(number) ? Cell.of(text) : Cell.of(number);
    }

    private String text(int from, int width) {
        return new String(bytes, from, lengthOf(from, width), charset).strip();
    }

    private int lengthOf(int from, int width) {
        int length = 0;
        while (length < width && bytes[from + length] != 0) {
            length++;
        }
        return length;
    }

    private Charset undeclared(String source, int endOfFields, Notices notices) {
        String driver = DRIVERS.get(bytes[29] & 0xff);
        if (driver != null && Charset.isSupported(driver)) {
            return Charset.forName(driver);
        }
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        for (int at = BLOCK_BYTES; at < endOfFields; at += BLOCK_BYTES) {
            text.write(bytes, at, lengthOf(at, 11));
            text.write(' ');
        }
        text.write(bytes, start, count * rowBytes);
        return CodePages.guess(source, text.toByteArray(), notices);
    }
}
