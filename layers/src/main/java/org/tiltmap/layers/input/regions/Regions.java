package org.tiltmap.layers.input.regions;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.layers.format.table.Row;
import org.tiltmap.layers.format.table.SecondaryTable;
import org.tiltmap.layers.format.table.SiteHeading;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.format.vector.Tables;
import org.tiltmap.layers.input.geometry.Ellipsoid;
import org.tiltmap.layers.input.sites.SiteTable;

/**
 * Areas such as provinces, with the table that they came in.
 *
 * @param shapes one valid, perhaps empty, multipolygon in longitude and latitude for each row
 */
public record Regions(Table table, List<Geometry> shapes) {
    private static final GeometryFactory GEOMETRIES = new GeometryFactory();

    /** A city block. */
    private static final double BUILDING_KM2 = 0.005;

    /** From a vector file, or a table with a column of WKT. */
    public static Regions read(Path file, TableOptions options, Notices notices) {
        Table table = Tables.read(file, options, notices);
        return of(
                SiteHeading.WKT.in(table.names()).isEmpty() ? table : SiteTable.withShapes(table, options, notices),
                notices);
    }

    /** Polygons beside a run's own table, whose CRS and layer do not apply to them; null if there is no file. */
    public static @Nullable Regions readSecondary(@Nullable Path file, TableOptions ofRun, Notices notices) {
        return file == null
                ? null
                : SecondaryTable.PLAIN.read(
                        notices, redirected -> read(file, ofRun.forOtherTable(null, null), redirected));
    }

    public static Regions of(Table table, Notices notices) {
        List<Geometry> shapes = new ArrayList<>();
        int repaired = 0;
        for (Row row : table.rows()) {
            Geometry shape = row.geometry() == null ? GEOMETRIES.createMultiPolygon() : polygons(row.geometry());
            boolean valid = shape.isValid();
            repaired += valid ? 0 : 1;
            shapes.add(valid ? shape : polygons(GeometryFixer.fix(shape)));
        }
        long empty = shapes.stream().filter(Geometry::isEmpty).count();
        if (empty == shapes.size()) {
            throw new BadInputException(
                    table.source() + " holds no polygons. Give a shapefile, GeoPackage or GeoJSON of areas.");
        }
        if (repaired > 0) {
            notices.add(
                    table.source() + ": " + repaired + " polygons had rings that cross or overlap, and were repaired.");
        }
        if (empty > 0) {
            notices.add(table.source() + ": " + empty + " rows have no polygon, and so cover nothing.");
        }
        return new Regions(table, shapes);
    }

    /** Longitudes and latitudes that hold the regions. Across the date line the east edge exceeds 180. */
    public Envelope lonLatBox() {
        Envelope plain = new Envelope();
        Envelope shifted = new Envelope();
        for (Geometry shape : shapes) {
            for (int part = 0; part < shape.getNumGeometries(); part++) {
                Envelope box = shape.getGeometryN(part).getEnvelopeInternal();
                plain.expandToInclude(box);
                box.translate(box.getMinX() < 0 ? 360 : 0, 0);
                shifted.expandToInclude(box);
            }
        }
        return shifted.getWidth() < plain.getWidth() - 1 ? shifted : plain;
    }

    /** A region's area on the WGS 84 ellipsoid. */
    public double areaKm2(int region) {
        Geometry shape = shapes.get(region);
        double sum = 0;
        for (int part = 0; part < shape.getNumGeometries(); part++) {
            Polygon polygon = (Polygon) shape.getGeometryN(part);
            sum += Ellipsoid.areaM2(polygon.getExteriorRing().getCoordinates());
            for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                sum -= Ellipsoid.areaM2(polygon.getInteriorRingN(hole).getCoordinates());
            }
        }
        return sum / 1e6;
    }

    /** A position inside a region; empty if it has no polygon. */
    public Optional<Place> inside(int region) {
        return Optional.ofNullable(shapes.get(region).getInteriorPoint().getCoordinate())
                .map(at -> new Place(at.y, Math.IEEEremainder(at.x, 360)));
    }

    /** The valid multipolygon that any geometry holds, perhaps empty. */
    public static Geometry repaired(Geometry geometry) {
        Geometry shape = polygons(geometry);
        return shape.isValid() ? shape : polygons(GeometryFixer.fix(shape));
    }

    @SuppressWarnings("unchecked")
    static Geometry polygons(Geometry geometry) {
        List<Polygon> parts = PolygonExtracter.getPolygons(geometry);
        return GEOMETRIES.createMultiPolygon(
                parts.stream().filter(part -> !part.isEmpty()).toArray(Polygon[]::new));
    }

    /** Whether most of some areas, in km2, are too small for a plant on the ground. */
    public static boolean areBuildings(DoubleStream areasKm2) {
        double[] sorted = areasKm2.filter(km2 -> km2 > 0).sorted().toArray();
        return sorted.length > 0 && sorted[sorted.length / 2] < BUILDING_KM2;
    }
}
