package org.tiltmap.core.support;

import java.util.OptionalDouble;

/**
 * A point on WGS 84. Longitudes up to 360 are accepted and wrapped to -180..180.
 *
 * @param altitudeM height above sea level, empty where the user gave none
 */
public record Place(double latitudeDeg, double longitudeDeg, OptionalDouble altitudeM) {
    public static final double EARTH_RADIUS_M = 6_371_000;
    /** Just below the shore of the Dead Sea. */
    public static final double MIN_ALTITUDE_M = -500;
    /** Just above Everest. */
    public static final double MAX_ALTITUDE_M = 9000;

    public Place {
        if (!(Math.abs(latitudeDeg) <= 90)) {
            throw new BadInputException(
                    "latitude " + Text.number(latitudeDeg)
                            + " is not between -90 and 90. Give decimal degrees, and check that latitude and longitude are not swapped.");
        }
        if (!(longitudeDeg >= -180 && longitudeDeg <= 360)) {
            throw new BadInputException("longitude " + Text.number(longitudeDeg)
                    + " is not between -180 and 360. Give decimal degrees east.");
        }
        double heightM = altitudeM.orElse(0);
        if (!(heightM >= MIN_ALTITUDE_M && heightM <= MAX_ALTITUDE_M)) {
            throw new BadInputException("altitude " + Text.number(heightM)
                    + " is not between -500 and 9000. Give metres above sea level, or leave it empty.");
        }
        longitudeDeg = longitudeDeg > 180 ? longitudeDeg - 360 : longitudeDeg;
    }

    public Place(double latitudeDeg, double longitudeDeg, double altitudeM) {
        this(latitudeDeg, longitudeDeg, OptionalDouble.of(altitudeM));
    }

    public Place(double latitudeDeg, double longitudeDeg) {
        this(latitudeDeg, longitudeDeg, OptionalDouble.empty());
    }

    public Place atAltitude(double metres) {
        return new Place(latitudeDeg, longitudeDeg, metres);
    }

    /** Great-circle distance, by the haversine. */
    public double distanceM(Place other) {
        double north = Math.sin(Math.toRadians(other.latitudeDeg - latitudeDeg) / 2);
        double east = Math.sin(Math.toRadians(other.longitudeDeg - longitudeDeg) / 2);
        double shrink = Math.cos(Math.toRadians(latitudeDeg)) * Math.cos(Math.toRadians(other.latitudeDeg));
        return 2 * EARTH_RADIUS_M * Math.asin(Math.min(1, Math.sqrt(north * north + shrink * east * east)));
    }
}
