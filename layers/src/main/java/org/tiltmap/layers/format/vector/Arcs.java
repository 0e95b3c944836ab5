package org.tiltmap.layers.format.vector;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.io.ParseException;

/** Follows circular arcs with chords. Each arc runs from a point, through the next, to a third. */
final class Arcs {
    /** A circle loses 0.005 % of its area, and a bend of 1 km radius is cut by 4 cm. */
    private static final double STEP_RAD = Math.toRadians(1);

    private Arcs() {}

    static Coordinate[] chords(Coordinate[] points) throws ParseException {
        if (points.length > 0 && points.length % 2 == 0) {
            throw new ParseException("an arc lacks a point");
        }
        CoordinateList line = new CoordinateList();
        for (int at = 0; at + 2 < points.length; at += 2) {
            Coordinate start = points[at];
            Coordinate middle = points[at + 1];
            Coordinate end = points[at + 2];
            // A whole circle is given by two opposite points.
            boolean circle = start.equals2D(end);
            follow(start, middle, circle ? Math.PI / 2 : angleAt(end, start, middle), line);
            follow(middle, end, circle ? Math.PI / 2 : angleAt(start, middle, end), line);
            line.add(end, false);
        }
        return line.toCoordinateArray();
    }

    /** Seen from a circle, a chord spans half of the turn of its arc. Anticlockwise is positive. */
    private static double angleAt(Coordinate vertex, Coordinate from, Coordinate to) {
        double cross = (from.x - vertex.x) * (to.y - vertex.y) - (from.y - vertex.y) * (to.x - vertex.x);
        double dot = (from.x - vertex.x) * (to.x - vertex.x) + (from.y - vertex.y) * (to.y - vertex.y);
        return cross == 0 ? 0 : Math.atan2(cross, dot);
    }

    /** Works from the chord, since the centre of a nearly straight arc is too far away to be exact. */
    private static void follow(Coordinate from, Coordinate to, double halfTurnRad, CoordinateList line) {
        line.add(from, false);
        int steps = (int) Math.ceil(2 * Math.abs(halfTurnRad) / STEP_RAD);
        for (int step = 1; step < steps; step++) {
            double partRad = halfTurnRad * step / steps;
            double share = Math.sin(partRad) / Math.sin(halfTurnRad);
            double along = share * Math.cos(partRad - halfTurnRad);
            double left = share * Math.sin(partRad - halfTurnRad);
            double x = from.x + along * (to.x - from.x) - left * (to.y - from.y);
            double y = from.y + along * (to.y - from.y) + left * (to.x - from.x);
            line.add(new Coordinate(x, y), false);
        }
    }
}
