package org.tiltmap.layers.format.vector;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.format.table.Column;
import org.tiltmap.layers.format.table.Row;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.format.text.TextFile;

/** Writes a FeatureCollection as RFC 7946 lays it out, one feature to a line. */
final class GeoJsonWriter {
    private GeoJsonWriter() {}

    static void write(Table table, Path file, Notices notices) throws IOException {
        List<String> names = FieldNames.of(table, Integer.MAX_VALUE, TextFile.nameOf(file), notices);
        List<Column.Type> types = FieldValues.types(table);
        JsonFactory factory = JsonFactory.builder()
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .build();
        try (JsonGenerator json = factory.createGenerator(Files.newOutputStream(file))) {
            json.writeStartObject();
            json.writeStringField("type", "FeatureCollection");
            json.writeArrayFieldStart("features");
            for (Row row : table.rows()) {
                json.writeStartObject();
                json.writeRaw('\n');
                json.writeStringField("type", "Feature");
                json.writeObjectFieldStart("properties");
                for (int column = 0; column < names.size(); column++) {
                    Object value = FieldValues.as(types.get(column), row.cells().get(column));
                    json.writeObjectField(names.get(column), value);
                }
                json.writeEndObject();
                json.writeFieldName("geometry");
                geometry(json, row.geometry());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private static void geometry(JsonGenerator json, @Nullable Geometry geometry) throws IOException {
        if (geometry == null) {
            json.writeNull();
            return;
        }
        json.writeStartObject();
        json.writeStringField("type", geometry instanceof LinearRing ? "LineString" : geometry.getGeometryType());
        if (geometry.getGeometryType().equals(Geometry.TYPENAME_GEOMETRYCOLLECTION)) {
            json.writeArrayFieldStart("geometries");
            for (int part = 0; part < geometry.getNumGeometries(); part++) {
                geometry(json, geometry.getGeometryN(part));
            }
            json.writeEndArray();
        } else {
            json.writeFieldName("coordinates");
            coordinates(json, geometry);
        }
        json.writeEndObject();
    }

    private static void coordinates(JsonGenerator json, Geometry geometry) throws IOException {
        if (geometry instanceof Point point && !point.isEmpty()) {
            json.writeArray(new double[] {point.getX(), point.getY()}, 0, 2);
            return;
        }
        json.writeStartArray();
        if (geometry instanceof GeometryCollection) {
            for (int part = 0; part < geometry.getNumGeometries(); part++) {
                coordinates(json, geometry.getGeometryN(part));
            }
        } else if (geometry instanceof Polygon polygon) {
            coordinates(json, wound(polygon.getExteriorRing(), true));
            for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                coordinates(json, wound(polygon.getInteriorRingN(hole), false));
            }
        } else {
            for (Coordinate at : geometry.getCoordinates()) {
                json.writeArray(new double[] {at.x, at.y}, 0, 2);
            }
        }
        json.writeEndArray();
    }

    private static LinearRing wound(LinearRing ring, boolean anticlockwise) {
        return Orientation.isCCW(ring.getCoordinateSequence()) == anticlockwise ? ring : ring.reverse();
    }
}
