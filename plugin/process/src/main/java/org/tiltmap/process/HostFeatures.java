package org.tiltmap.process;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.geometry.jts.JTS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.format.crs.Projections;
import org.tiltmap.layers.format.table.Cell;
import org.tiltmap.layers.format.table.Column;
import org.tiltmap.layers.format.table.Row;
import org.tiltmap.layers.format.table.Table;

/** A host's features, read as a table and given back with more attributes. */
record HostFeatures(SimpleFeatureType type, List<SimpleFeature> features) {
    /** Reads them on the calling thread, to which a host may have tied its connection. */
    static HostFeatures of(SimpleFeatureCollection collection, ProgressBridge progress) {
        long max = HostSettings.maxFeatures();
        List<SimpleFeature> features = new ArrayList<>();
        try (SimpleFeatureIterator each = collection.features()) {
            while (each.hasNext()) {
                progress.stopIfCancelled();
                if (features.size() == max) {
                    throw HostSettings.tooManyFeatures(collection.getSchema().getTypeName());
                }
                features.add(each.next());
            }
        }
        return new HostFeatures(collection.getSchema(), features);
    }

    /** A table of multipolygons as features on WGS 84. */
    static SimpleFeatureCollection ofAreas(String name, Table table, Request request) {
        SimpleFeatureTypeBuilder schema = new SimpleFeatureTypeBuilder();
        schema.setName(name);
        schema.add("the_geom", MultiPolygon.class, DefaultGeographicCRS.WGS84);
        SimpleFeatureType type = schema.buildFeatureType();
        List<SimpleFeature> outlines = table.rows().stream()
                .map(row -> SimpleFeatureBuilder.build(type, new Object[] {row.geometry()}, name + "." + row.number()))
                .toList();
        return new HostFeatures(type, outlines)
                .with(table.columns(), table.rows().stream().map(Row::cells).toList(), request);
    }

    Table table(Notices notices) {
        List<AttributeDescriptor> plain = type.getAttributeDescriptors().stream()
                .filter(each -> !(each instanceof GeometryDescriptor))
                .toList();
        List<Column> columns = plain.stream()
                .map(each -> new Column(
                        each.getLocalName(),
                        Number.class.isAssignableFrom(each.getType().getBinding())
                                ? Column.Type.REAL
                                : Column.Type.TEXT))
                .toList();
        CoordinateReferenceSystem crs = type.getCoordinateReferenceSystem();
        if (crs == null && type.getGeometryDescriptor() != null) {
            notices.add(type.getTypeName() + " has no CRS: x is taken as longitude and y as latitude.");
        }
        MathTransform toLonLat = Projections.toLonLat(crs == null ? DefaultGeographicCRS.WGS84 : crs);
        List<Row> rows = new ArrayList<>();
        for (SimpleFeature feature : features) {
            List<Cell> cells = plain.stream()
                    .map(each -> cell(feature.getAttribute(each.getLocalName())))
                    .toList();
            Geometry lonLat = feature.getDefaultGeometry() instanceof Geometry shape
                    ? inLonLat(shape, toLonLat, "Feature " + feature.getID() + " of " + type.getTypeName())
                    : null;
            rows.add(new Row(rows.size() + 1, cells, lonLat));
        }
        return new Table(type.getTypeName(), columns, rows);
    }

    static Geometry inLonLat(Geometry shape, MathTransform toLonLat, String label) {
        try {
            return JTS.transform(shape, toLonLat);
        } catch (TransformException e) {
            throw new BadInputException(label + " lies outside its CRS. Check the CRS that is declared for it.", e);
        }
    }

    /** The features with their ids, geometry and CRS kept. An added column replaces an attribute of its name. */
    SimpleFeatureCollection with(List<Column> columns, List<List<Cell>> rows, Request request) {
        List<AttributeDescriptor> kept = type.getAttributeDescriptors().stream()
                .filter(each ->
                        columns.stream().noneMatch(column -> column.name().equalsIgnoreCase(each.getLocalName())))
                .toList();
        SimpleFeatureTypeBuilder schema = new SimpleFeatureTypeBuilder();
        schema.setName(type.getName());
        schema.addAll(kept);
        if (type.getGeometryDescriptor() != null) {
            schema.setDefaultGeometry(type.getGeometryDescriptor().getLocalName());
        }
        columns.forEach(column -> schema.add(
                column.name(),
                column.type() == Column.Type.REAL
                        ? Double.class
                        : column.type() == Column.Type.INTEGER ? Integer.class : String.class));
        SimpleFeatureType extended = schema.buildFeatureType();
        extended.getUserData().put(Request.NOTICES, request.noticeLines());
        ListFeatureCollection result = new ListFeatureCollection(extended);
        SimpleFeatureBuilder builder = new SimpleFeatureBuilder(extended);
        for (int i = 0; i < features.size(); i++) {
            SimpleFeature feature = features.get(i);
            kept.forEach(each -> builder.add(feature.getAttribute(each.getLocalName())));
            rows.get(i).forEach(cell -> builder.add(value(cell)));
            result.add(builder.buildFeature(feature.getID()));
        }
        return result;
    }

    /** The same features, with these names for the columns of their table. */
    HostFeatures renamed(List<String> names) {
        SimpleFeatureTypeBuilder schema = new SimpleFeatureTypeBuilder();
        schema.setName(type.getName());
        Iterator<String> next = names.iterator();
        for (AttributeDescriptor each : type.getAttributeDescriptors()) {
            String name = each instanceof GeometryDescriptor ? each.getLocalName() : next.next();
            if (name.equals(each.getLocalName())) {
                schema.add(each);
            } else {
                schema.add(name, each.getType().getBinding());
            }
        }
        if (type.getGeometryDescriptor() != null) {
            schema.setDefaultGeometry(type.getGeometryDescriptor().getLocalName());
        }
        SimpleFeatureType changed = schema.buildFeatureType();
        return new HostFeatures(
                changed,
                features.stream()
                        .map(feature -> SimpleFeatureBuilder.build(changed, feature.getAttributes(), feature.getID()))
                        .toList());
    }

    private static Cell cell(@Nullable Object value) {
        if (value instanceof Number number) {
            return Cell.of(number.doubleValue());
        }
        return value == null ? Cell.EMPTY : new Cell.Text(value.toString());
    }

    private static @Nullable Object value(Cell cell) {
        if (cell instanceof Cell.Empty) {
            return null;
        }
        return cell instanceof Cell.Text ? cell.text() : (Object) cell.number();
    }
}
