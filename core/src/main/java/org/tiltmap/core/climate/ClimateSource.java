package org.tiltmap.core.climate;

import java.util.Optional;
import org.tiltmap.core.support.Place;

/**
 * Climate over an area. Several threads ask at once, up to once per cell, so {@link #at} is quick, pure and
 * continuous in position and altitude, and tells no notices.
 */
public interface ClimateSource {
    /** The climate of a place, or empty outside the source. A place with no altitude takes the source's own. */
    Optional<Climate> at(Place place);

    /** What messages and run.json call this source: a keyword or the file's name. */
    String name();

    /** The ground distance over which the climate can change: a raster's cell size. Maps sample well within it. */
    double detailM();

    /** Whether irradiation, and not only temperature, depends on a place's altitude. */
    default boolean lightVariesWithAltitude() {
        return false;
    }

    /** How far its annual irradiation may be off. */
    default ClimateError error() {
        return ClimateError.ASSUMED;
    }
}
