package org.tiltmap.layers.input.places;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.tiltmap.layers.input.regions.Regions;
import org.tiltmap.layers.support.Resources;

/**
 * The outlines in outlines.bin, which are decoded when they are asked for.
 *
 * <p>After the number of provinces, each has its west, east, south and north edge as floats, its length in bytes, and
 * its shape as zigzag varints: the number of polygons, each one's number of rings, and each ring's number of points and
 * the steps between them.
 */
final class ProvinceOutlines {
    private static final double STEPS_PER_DEGREE = 5000;
    private static final GeometryFactory GEOMETRIES = new GeometryFactory();

    private final List<Envelope> boxes = new ArrayList<>();
    private final List<ByteBuffer> encoded = new ArrayList<>();

    ProvinceOutlines() {
        ByteBuffer in = ByteBuffer.wrap(Resources.bytes(ProvinceOutlines.class, "outlines.bin"));
        for (int left = in.getInt(); left > 0; left--) {
            boxes.add(new Envelope(in.getFloat(), in.getFloat(), in.getFloat(), in.getFloat()));
            int length = in.getInt();
            encoded.add(in.slice(in.position(), length));
            in.position(in.position() + length);
        }
    }

    /** The provinces that may reach into a box of longitudes from -180 to 180. */
    IntStream near(Envelope box) {
        return IntStream.range(0, boxes.size())
                .filter(province -> boxes.get(province).intersects(box));
    }

    /** A valid multipolygon, which is cut at the date line. */
    Geometry shape(int province) {
        ByteBuffer in = encoded.get(province).duplicate();
        Polygon[] polygons = new Polygon[next(in)];
        for (int i = 0; i < polygons.length; i++) {
            LinearRing[] holes = new LinearRing[next(in) - 1];
            LinearRing shell = ring(in);
            Arrays.setAll(holes, hole -> ring(in));
            polygons[i] = GEOMETRIES.createPolygon(shell, holes);
        }
        return Regions.repaired(GEOMETRIES.createMultiPolygon(polygons));
    }

    private static LinearRing ring(ByteBuffer in) {
        Coordinate[] points = new Coordinate[next(in) + 1];
        int x = 0;
        int y = 0;
        for (int i = 0; i < points.length - 1; i++) {
            x += next(in);
            y += next(in);
            points[i] = new Coordinate(x / STEPS_PER_DEGREE, y / STEPS_PER_DEGREE);
        }
        points[points.length - 1] = points[0].copy();
        return GEOMETRIES.createLinearRing(points);
    }

    private static int next(ByteBuffer in) {
        int zigzag = 0;
        int shift = 0;
        byte part;
        do {
            part = in.get();
            zigzag |= (part & 127) << shift;
            shift += 7;
        } while (part < 0);
        return (zigzag >>> 1) ^ -(zigzag & 1);
    }
}
