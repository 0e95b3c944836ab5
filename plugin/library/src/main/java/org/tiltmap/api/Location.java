package org.tiltmap.api;

import java.util.OptionalDouble;
import org.tiltmap.core.support.Place;

/**
 * A point on WGS 84.
 *
 * @param latitudeDeg north, from -90 to 90
 * @param longitudeDeg east, from -180 to 360
 * @param altitudeM above sea level; if empty, that of the DEM or else of the climate
 */
public record Location(double latitudeDeg, double longitudeDeg, OptionalDouble altitudeM) {
    /**
     * Refuses a point that is not on the earth's land.
     *
     * @param latitudeDeg north
     * @param longitudeDeg east
     * @param altitudeM above sea level
     */
    public Location {
        InvalidInputException.guard(() -> new Place(latitudeDeg, longitudeDeg, altitudeM));
    }

    /**
     * {@return a point with no altitude of its own}
     *
     * @param latitudeDeg north
     * @param longitudeDeg east
     */
    public static Location of(double latitudeDeg, double longitudeDeg) {
        return new Location(latitudeDeg, longitudeDeg, OptionalDouble.empty());
    }

    /**
     * {@return a point at a known altitude}
     *
     * @param latitudeDeg north
     * @param longitudeDeg east
     * @param altitudeM above sea level
     */
    public static Location of(double latitudeDeg, double longitudeDeg, double altitudeM) {
        return new Location(latitudeDeg, longitudeDeg, OptionalDouble.of(altitudeM));
    }
}
