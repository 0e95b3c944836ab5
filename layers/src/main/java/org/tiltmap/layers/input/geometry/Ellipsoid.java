package org.tiltmap.layers.input.geometry;

import org.locationtech.jts.geom.Coordinate;

/** Positions and areas on WGS 84. */
public final class Ellipsoid {
    private static final double RADIUS_M = 6_378_137;
    private static final double E2 = 0.00669437999014;

    private Ellipsoid() {}

    /** The area within a ring whose edges are straight in longitude and latitude, by Green's theorem. */
    public static double areaM2(Coordinate[] ring) {
        double sum = 0;
        double base = zone(ring[0].y);
        for (int i = 1; i < ring.length; i++) {
            Coordinate from = ring[i - 1];
            Coordinate to = ring[i];
            int pieces = (int) Math.abs(to.y - from.y) + 1;
            double rise = (to.y - from.y) / pieces;
            for (int piece = 0; piece < pieces; piece++) {
                double start = from.y + piece * rise;
                double simpson = (zone(start) + 4 * zone(start + rise / 2) + zone(start + rise)) / 6;
                sum += (simpson - base) * Math.toRadians(to.x - from.x) / pieces;
            }
        }
        return Math.abs(sum);
    }

    /** Writes three earth-centred coordinates in metres. */
    static void position(double longitudeDeg, double latitudeDeg, double[] into, int at) {
        double sin = Math.sin(Math.toRadians(latitudeDeg));
        double normalM = RADIUS_M / Math.sqrt(1 - E2 * sin * sin);
        double fromAxisM = normalM * Math.cos(Math.toRadians(latitudeDeg));
        into[at] = fromAxisM * Math.cos(Math.toRadians(longitudeDeg));
        into[at + 1] = fromAxisM * Math.sin(Math.toRadians(longitudeDeg));
        into[at + 2] = normalM * (1 - E2) * sin;
    }

    /** The area between the equator and a latitude, for each radian of longitude (Snyder 1987, equation 3-12). */
    private static double zone(double latitudeDeg) {
        double sin = Math.sin(Math.toRadians(latitudeDeg));
        double e = Math.sqrt(E2);
        double scaleM2 = RADIUS_M * RADIUS_M * (1 - E2) / 2;
        return scaleM2 * (sin / (1 - E2 * sin * sin) + Math.log((1 + e * sin) / (1 - e * sin)) / (2 * e));
    }
}
