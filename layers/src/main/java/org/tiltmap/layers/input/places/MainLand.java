package org.tiltmap.layers.input.places;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.tiltmap.core.support.Place;
import org.tiltmap.layers.input.geometry.Ellipsoid;

/** Tells an area's main land from far islands and overseas provinces, which would leave it a speck on an empty map. */
final class MainLand {
    private static final double KM_PER_DEGREE = Math.toRadians(Place.EARTH_RADIUS_M) / 1000;
    /** A part is near if the gap is below this, or below half the side of a square as large as the area. */
    private static final double NEAR_KM = 400;
    /** A far part stays if it makes the map's longer side no more than this many times as long. */
    private static final double MAX_GROWTH = 1.15;
    /** If more of the land than this is far, as in an island state, all of it stays. */
    private static final double MAX_FAR_SHARE = 0.25;

    /** @param box in kilometres from the largest part, so that it does not jump at the date line */
    private record Part(Polygon polygon, double km2, Envelope box) {}

    private MainLand() {}

    /** The same shapes without their far parts. One that is wholly far becomes empty. */
    static List<Geometry> of(List<Geometry> shapes) {
        List<Polygon> polygons = shapes.stream().flatMap(MainLand::polygons).toList();
        Polygon largest = Collections.max(polygons, Comparator.comparingDouble(Polygon::getArea));
        Coordinate origin = largest.getEnvelopeInternal().centre();
        List<Part> parts = new ArrayList<>();
        polygons.forEach(polygon -> parts.add(new Part(
                polygon, Ellipsoid.areaM2(polygon.getExteriorRing().getCoordinates()) / 1e6, box(polygon, origin))));
        double totalKm2 = km2(parts);
        double nearKm = Math.max(NEAR_KM, Math.sqrt(totalKm2) / 2);

        List<List<Part>> groups = new ArrayList<>();
        while (!parts.isEmpty()) {
            groups.add(takeGroup(parts, nearKm));
        }
        groups.sort(Comparator.comparingDouble(group -> -km2(group)));
        Envelope map = new Envelope();
        groups.get(0).forEach(part -> map.expandToInclude(part.box()));
        List<Part> far = groups.stream()
                .skip(1)
                .flatMap(List::stream)
                .filter(part -> longerSide(map, part.box()) > MAX_GROWTH * longerSide(map, map))
                .toList();
        if (km2(far) > MAX_FAR_SHARE * totalKm2) {
            return shapes;
        }
        Set<Polygon> dropped = far.stream().map(Part::polygon).collect(Collectors.toSet());
        return shapes.stream()
                .<Geometry>map(shape -> shape.getFactory()
                        .createMultiPolygon(polygons(shape)
                                .filter(polygon -> !dropped.contains(polygon))
                                .toArray(Polygon[]::new)))
                .toList();
    }

    private static double longerSide(Envelope one, Envelope other) {
        Envelope both = one.copy();
        both.expandToInclude(other);
        return Math.max(both.getWidth(), both.getHeight());
    }

    private static Stream<Polygon> polygons(Geometry shape) {
        return IntStream.range(0, shape.getNumGeometries()).mapToObj(i -> (Polygon) shape.getGeometryN(i));
    }

    private static double km2(List<Part> parts) {
        return parts.stream().mapToDouble(Part::km2).sum();
    }

    /** Removes a part, and all that can be reached from it across near gaps. */
    private static List<Part> takeGroup(List<Part> parts, double nearKm) {
        List<Part> group = new ArrayList<>(List.of(parts.remove(0)));
        for (int i = 0; i < group.size(); i++) {
            Envelope from = group.get(i).box();
            List<Part> near = parts.stream()
                    .filter(part -> part.box().distance(from) <= nearKm)
                    .toList();
            parts.removeIf(part -> part.box().distance(from) <= nearKm);
            group.addAll(near);
        }
        return group;
    }

    private static Envelope box(Polygon polygon, Coordinate origin) {
        Envelope degrees = polygon.getEnvelopeInternal();
        double eastKm = KM_PER_DEGREE * Math.cos(Math.toRadians(origin.y));
        double middle = Math.IEEEremainder(degrees.centre().x - origin.x, 360);
        return new Envelope(
                eastKm * (middle - degrees.getWidth() / 2),
                eastKm * (middle + degrees.getWidth() / 2),
                KM_PER_DEGREE * (degrees.getMinY() - origin.y),
                KM_PER_DEGREE * (degrees.getMaxY() - origin.y));
    }
}
