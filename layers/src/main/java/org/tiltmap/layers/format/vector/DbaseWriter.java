package org.tiltmap.layers.format.vector;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.format.table.Cell;
import org.tiltmap.layers.format.table.Column;
import org.tiltmap.layers.format.table.Row;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.format.text.InputLimits;

/**
 * Writes a shapefile's attributes as dBASE III in UTF-8. H2GIS's writer blanks text whose characters take several
 * bytes.
 */
final class DbaseWriter {
    private static final int MAX_FIELDS = 255;
    private static final int NAME_BYTES = 10;
    private static final int TEXT_BYTES = 254;
    private static final int NUMBER_BYTES = 24;
    private static final int MAX_DECIMALS = 15;

    private record Field(Column.Type type, int width, int decimals) {}

    private DbaseWriter() {}

    static void write(Table table, Path file, String shapefile, Notices notices) throws IOException {
        if (table.columns().size() > MAX_FIELDS) {
            throw new BadInputException(
                    shapefile + " would have " + table.columns().size() + " fields, and a shapefile holds " + MAX_FIELDS
                            + ". Write .gpkg or .csv instead.");
        }
        List<String> names = FieldNames.of(table, NAME_BYTES, shapefile, notices);
        List<Column.Type> types = FieldValues.types(table);
        List<Field> fields = IntStream.range(0, names.size())
                .mapToObj(column -> measure(table, column, types.get(column), shapefile, notices))
                .toList();
        byte[] record = new byte[1 + fields.stream().mapToInt(Field::width).sum()];
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            out.write(header(names, fields, table.rows().size(), record.length));
            for (Row row : table.rows()) {
                Arrays.fill(record, (byte) ' ');
                int at = 1;
                for (int column = 0; column < fields.size(); column++) {
                    Field field = fields.get(column);
                    byte[] bytes = text(field.type(), row.cells().get(column)).getBytes(StandardCharsets.UTF_8);
                    if (field.type() == Column.Type.TEXT) {
                        System.arraycopy(bytes, 0, record, at, bytes.length);
                    } else if (bytes.length == 0) {
                        Arrays.fill(record, at, at + field.width(), (byte) '*');
                    } else {
                        System.arraycopy(bytes, 0, record, at + field.width() - bytes.length, bytes.length);
                    }
                    at += field.width();
                }
                out.write(record);
            }
            out.write(0x1a);
        }
    }

    private static String text(Column.Type type, Cell cell) {
        Object value = FieldValues.as(type, cell);
        String text = value instanceof Double real ? Cell.of(real).text() : Objects.toString(value, "");
        if (type == Column.Type.TEXT) {
            return FieldNames.cut(text, TEXT_BYTES);
        }
        return text.length() > NUMBER_BYTES ? Double.toString(cell.number()) : text;
    }

    private static Field measure(Table table, int column, Column.Type type, String shapefile, Notices notices) {
        int whole = 1;
        int decimals = type == Column.Type.REAL ? 1 : 0;
        boolean reported = false;
        for (Row row : table.rows()) {
            Cell cell = row.cells().get(column);
            String text = text(type, cell);
            int point = type == Column.Type.REAL ? text.indexOf('.') : -1;
            whole = Math.max(whole, point < 0 ? text.getBytes(StandardCharsets.UTF_8).length : point);
            decimals = Math.max(decimals, point < 0 ? 0 : text.length() - point - 1);
            if (type == Column.Type.TEXT
                    && !reported
                    && text.length() < cell.text().length()) {
                notices.add(shapefile + ": text in the column "
                        + InputLimits.excerpt(table.columns().get(column).name()) + " was cut to " + TEXT_BYTES
                        + " bytes, first in row " + row.number() + ". A .gpkg or .csv file keeps it whole.");
                reported = true;
            }
        }
        return new Field(type, whole + (decimals > 0 ? 1 + decimals : 0), Math.min(decimals, MAX_DECIMALS));
    }

    private static byte[] header(List<String> names, List<Field> fields, int rows, int rowBytes) {
        int block = DbaseReader.BLOCK_BYTES;
        ByteBuffer header = ByteBuffer.allocate(block * (fields.size() + 1) + 1).order(ByteOrder.LITTLE_ENDIAN);
        // Version 3 and a fixed date, so that the same table gives the same bytes.
        header.put(new byte[] {3, 100, 1, 1})
                .putInt(rows)
                .putShort((short) header.capacity())
                .putShort((short) rowBytes);
        for (int column = 0; column < fields.size(); column++) {
            Field field = fields.get(column);
            int at = block * (column + 1);
            header.put(at, names.get(column).getBytes(StandardCharsets.UTF_8))
                    .put(at + 11, (byte) (field.type() == Column.Type.TEXT ? 'C' : 'N'))
                    .put(at + 16, (byte) field.width())
                    .put(at + 17, (byte) field.decimals());
        }
        return header.put(header.capacity() - 1, DbaseReader.END_OF_FIELDS).array();
    }
}
