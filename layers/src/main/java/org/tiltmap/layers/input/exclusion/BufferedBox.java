package org.tiltmap.layers.input.exclusion;

import org.locationtech.jts.geom.Envelope;

/** A box of longitudes and latitudes that holds everything within a distance of another box. */
final class BufferedBox {
    /** The shortest degree of latitude. */
    private static final double METRES_PER_DEGREE = 110_500;

    /** Longer than one piece of a line, since only a piece's start is tested. */
    private static final double SLACK_DEG = 0.03;

    private BufferedBox() {}

    static Envelope of(Envelope box, double distanceM) {
        Envelope near = box.copy();
        near.expandBy(0, distanceM / METRES_PER_DEGREE + SLACK_DEG);
        double farthestDeg = Math.min(89.99, Math.max(-near.getMinY(), near.getMaxY()));
        near.expandBy(
                Math.min(180, distanceM / METRES_PER_DEGREE / Math.cos(Math.toRadians(farthestDeg)) + SLACK_DEG), 0);
        return near;
    }

    static boolean holds(Envelope box, double longitudeDeg, double latitudeDeg) {
        return box.intersects(longitudeDeg, latitudeDeg)
                || box.intersects(longitudeDeg + 360, latitudeDeg)
                || box.intersects(longitudeDeg - 360, latitudeDeg);
    }
}
