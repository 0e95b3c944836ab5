package org.tiltmap.layers.format.vector;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.io.WKBWriter;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.format.table.Cell;
import org.tiltmap.layers.format.table.Column;
import org.tiltmap.layers.format.table.Row;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.format.text.TextFile;

/** Writes an OGC GeoPackage 1.3 with one feature table, named after the file. */
final class GeoPackageWriter {
    private static final List<String> SCHEMA =
            List.of("PRAGMA application_id = 0x47504B47", "PRAGMA user_version = 10300", """
            CREATE TABLE gpkg_spatial_ref_sys (srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY,
              organization TEXT NOT NULL, organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL,
              description TEXT)""", """
            CREATE TABLE gpkg_contents (table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL,
              identifier TEXT UNIQUE, description TEXT DEFAULT '',
              last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
              min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,
              srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id))""", """
            CREATE TABLE gpkg_geometry_columns (table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents(table_name),
              column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
              srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys(srs_id),
              z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name))""", """
            INSERT INTO gpkg_spatial_ref_sys VALUES
              ('Undefined Cartesian', -1, 'NONE', -1, 'undefined', NULL),
              ('Undefined geographic', 0, 'NONE', 0, 'undefined', NULL),
              ('WGS 84', 4326, 'EPSG', 4326, 'GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,\
            298.257223563]],PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","4326"]]', NULL)""");
    /** Magic, version, flags (big-endian, no envelope) and the SRS 4326. */
    private static final byte[] BLOB_HEADER = {'G', 'P', 0, 0, 0, 0, 0x10, (byte) 0xe6};
    /** SQLite's limit, less the row number and the geometry. */
    private static final int MAX_FIELDS = 1998;

    private GeoPackageWriter() {}

    static void write(Table table, Path file, Notices notices) throws IOException {
        String name = TextFile.nameOf(file);
        if (table.columns().size() > MAX_FIELDS) {
            throw new BadInputException(
                    name + " cannot hold more than " + MAX_FIELDS + " columns. Write .csv instead.");
        }
        String layer = Tables.stem(name).replaceFirst("(?i)^(?=gpkg|sqlite_|$)", "layer_");
        List<String> names = FieldNames.of(table, Integer.MAX_VALUE, name, notices);
        List<Column.Type> types = FieldValues.types(table);
        String geometryColumn = unused("geom", names);
        String geometryType = geometryType(table);
        StringBuilder create = new StringBuilder("CREATE TABLE " + Sqlite.quoted(layer) + " (" + unused("fid", names)
                + " INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, " + geometryColumn + " " + geometryType);
        for (int column = 0; column < names.size(); column++) {
            create.append(", " + Sqlite.quoted(names.get(column)) + " "
                    + types.get(column).name());
        }
        try (Connection database = Sqlite.create(file);
                Statement sql = database.createStatement()) {
            for (String statement : SCHEMA) {
                sql.execute(statement);
            }
            sql.execute(create + ")");
            database.setAutoCommit(false);
            Envelope rowsBox = insertRows(database, layer, table, types, geometryType.startsWith("MULTI"));
            Envelope box = rowsBox.isNull() ? new Envelope(-180, 180, -90, 90) : rowsBox;
            String contents = "gpkg_contents (min_x, min_y, max_x, max_y, table_name, identifier, data_type, srs_id)"
                    + " VALUES (?, ?, ?, ?, ?, ?, 'features', 4326)";
            insert(database, contents, box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY(), layer, layer);
            insert(database, "gpkg_geometry_columns VALUES (?, ?, ?, 4326, 0, 0)", layer, geometryColumn, geometryType);
            database.commit();
        } catch (SQLException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private static String unused(String name, List<String> names) {
        return names.stream().anyMatch(name::equalsIgnoreCase) ? unused(name + "_", names) : name;
    }

    /** One type for the layer where there is one; single and multiple parts together count as multiple. */
    private static String geometryType(Table table) {
        TreeSet<String> types =
                new TreeSet<>(Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder()));
        for (Row row : table.rows()) {
            Geometry shape = row.geometry();
            if (shape != null) {
                String type = shape instanceof LineString ? Geometry.TYPENAME_LINESTRING : shape.getGeometryType();
                types.add(type.toUpperCase(Locale.ROOT));
            }
        }
        return types.size() == 1 || (types.size() == 2 && types.last().equals("MULTI" + types.first()))
                ? types.last()
                : "GEOMETRY";
    }

    private static Envelope insertRows(
            Connection database, String layer, Table table, List<Column.Type> types, boolean multi)
            throws SQLException {
        Envelope box = new Envelope();
        try (PreparedStatement insert = database.prepareStatement(
                "INSERT INTO " + Sqlite.quoted(layer) + " VALUES (NULL, ?" + ", ?".repeat(types.size()) + ")")) {
            for (Row row : table.rows()) {
                insert.clearParameters();
                Geometry geometry = row.geometry();
                if (geometry != null && !geometry.isEmpty()) {
                    box.expandToInclude(geometry.getEnvelopeInternal());
                    boolean wrapped = multi && !(geometry instanceof GeometryCollection);
                    byte[] wkb = new WKBWriter().write(wrapped ? FeatureCollector.multi(List.of(geometry)) : geometry);
                    ByteBuffer blob = ByteBuffer.allocate(BLOB_HEADER.length + wkb.length);
                    insert.setBytes(1, blob.put(BLOB_HEADER).put(wkb).array());
                }
                for (int column = 0; column < types.size(); column++) {
                    Cell cell = row.cells().get(column);
                    insert.setObject(column + 2, FieldValues.as(types.get(column), cell));
                }
                insert.executeUpdate();
            }
        }
        return box;
    }

    private static void insert(Connection database, String into, Object... values) throws SQLException {
        try (PreparedStatement insert = database.prepareStatement("INSERT INTO " + into)) {
            for (int at = 0; at < values.length; at++) {
                insert.setObject(at + 1, values[at]);
            }
            insert.executeUpdate();
        }
    }
}
