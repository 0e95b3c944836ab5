package org.tiltmap.layers.format.vector;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.h2gis.functions.io.shp.internal.ShapeHandler;
import org.h2gis.functions.io.shp.internal.ShapeType;
import org.h2gis.functions.io.shp.internal.ShapefileException;
import org.h2gis.functions.io.shp.internal.ShapefileHeader;
import org.h2gis.functions.io.utility.WriteBufferManager;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFilter;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.format.table.Cell;
import org.tiltmap.layers.format.table.Column;
import org.tiltmap.layers.format.table.Row;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.support.files.Staging;

/**
 * Writes the five files of a shapefile. H2GIS encodes the shapes; the records are framed here, because its writer
 * miscounts the length of a polygon with several parts.
 */
final class ShapefileWriter {
    private static final String WGS84_PRJ =
            "GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\",SPHEROID[\"WGS_1984\",6378137.0,"
                    + "298.257223563]],PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]]";
    /** Lengths and offsets count 16-bit words. */
    private static final int HEADER_WORDS = 50;

    private ShapefileWriter() {}

    /** Gives the names of the indexes that would describe an earlier file. */
    static List<String> write(Table table, Staging staging, String name, Notices notices) throws IOException {
        ShapeType type = typeOf(table, name);
        UnaryOperator<String> part = extension ->
                Tables.stem(name) + "." + (name.endsWith("SHP") ? extension.toUpperCase(Locale.ROOT) : extension);
        DbaseWriter.write(
                table.columns().isEmpty() ? numbered(table) : table, staging.file(part.apply("dbf")), name, notices);
        Files.writeString(staging.file(part.apply("prj")), WGS84_PRJ);
        Files.writeString(staging.file(part.apply("cpg")), "UTF-8");
        try (FileChannel shx = create(staging.file(part.apply("shx")));
                FileChannel shp = create(staging.file(name))) {
            writeShapes(table, type, new WriteBufferManager(shp), new WriteBufferManager(shx));
        } catch (ShapefileException e) {
            throw new IOException(e);
        }
        return Stream.of("qix", "sbn", "sbx", "qpj").map(part).toList();
    }

    /** A .dbf file needs at least one field. */
    private static Table numbered(Table table) {
        List<Row> rows = table.rows().stream()
                .map(row -> new Row(row.number(), List.of(new Cell.Whole(row.number())), null))
                .toList();
        return new Table(table.source(), List.of(new Column("row", Column.Type.INTEGER)), rows);
    }

    private static FileChannel create(Path file) throws IOException {
        return FileChannel.open(
                file, StandardOpenOption.CREATE, StandardOpenOption.TRUNCATE_EXISTING, StandardOpenOption.WRITE);
    }

    private static ShapeType typeOf(Table table, String name) {
        Set<Integer> dimensions = new HashSet<>();
        boolean single = true;
        for (Row row : table.rows()) {
            parts(row).forEach(part -> dimensions.add(part.getDimension()));
            single &= row.geometry() == null || row.geometry() instanceof Point;
        }
        if (dimensions.size() > 1) {
            throw new BadInputException(table.source() + " mixes points, lines or polygons, which " + name
                    + " cannot hold. Write .gpkg, .geojson or .csv instead.");
        }
        return dimensions.contains(2)
                ? ShapeType.POLYGON
                : dimensions.contains(1) ? ShapeType.ARC : single ? ShapeType.POINT : ShapeType.MULTIPOINT;
    }

    private static List<Geometry> parts(Row row) {
        List<Geometry> parts = new ArrayList<>();
        if (row.geometry() != null) {
            row.geometry().apply((GeometryFilter) parts::add);
        }
        parts.removeIf(part -> part instanceof GeometryCollection || part.isEmpty());
        return parts;
    }

    private static void writeShapes(Table table, ShapeType type, WriteBufferManager shp, WriteBufferManager shx)
            throws IOException, ShapefileException {
        List<List<Geometry>> shapes =
                table.rows().stream().map(ShapefileWriter::parts).toList();
        Envelope box = new Envelope();
        shapes.forEach(parts -> parts.forEach(part -> box.expandToInclude(part.getEnvelopeInternal())));
        if (box.isNull()) {
            box.expandToInclude(0, 0);
        }
        int words = HEADER_WORDS
                + shapes.stream().mapToInt(parts -> 4 + words(type, parts)).sum();
        writeHeader(shp, type, shapes.size(), words, box);
        writeHeader(shx, type, shapes.size(), HEADER_WORDS + 4 * shapes.size(), box);
        ShapeHandler handler = type.getShapeHandler();
        int offset = HEADER_WORDS;
        int number = 0;
        for (List<Geometry> parts : shapes) {
            int length = words(type, parts);
            shx.putInt(offset);
            shx.putInt(length);
            shp.order(ByteOrder.BIG_ENDIAN);
            shp.putInt(++number);
            shp.putInt(length);
            shp.order(ByteOrder.LITTLE_ENDIAN);
            shp.putInt(parts.isEmpty() ? ShapeType.NULL.id : type.id);
            if (!parts.isEmpty()) {
                Geometry shape = type.isPointType() ? parts.get(0) : FeatureCollector.multi(parts);
                // The handler reorients the rings in place.
                handler.write(shp, type.isPolygonType() ? shape.copy() : shape);
            }
            offset += 4 + length;
        }
        shp.flush();
        shx.flush();
    }

    private static void writeHeader(WriteBufferManager out, ShapeType type, int shapes, int words, Envelope box)
            throws IOException {
        new ShapefileHeader()
                .write(out, type, shapes, words, box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
    }

    private static int words(ShapeType type, List<Geometry> parts) {
        int points = parts.stream().mapToInt(Geometry::getNumPoints).sum();
        if (parts.isEmpty() || type.isPointType()) {
            return 2 + 8 * points;
        } else if (type.isMultiPointType()) {
            return 20 + 8 * points;
        }
        int paths = parts.stream()
                .mapToInt(part -> part instanceof Polygon polygon ? 1 + polygon.getNumInteriorRing() : 1)
                .sum();
        return 22 + 2 * paths + 8 * points;
    }
}
