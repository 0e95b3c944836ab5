package org.tiltmap.core.sun;

import java.time.Instant;
import java.time.ZoneOffset;
import net.e175.klaus.solarpositioning.Grena3;
import net.e175.klaus.solarpositioning.SolarPosition;

/**
 * The solar position in equatorial coordinates, which are the same at every latitude of a meridian.
 *
 * @param hourAngleRad 0 at solar noon, negative in the morning
 */
public record SunPosition(double declinationRad, double hourAngleRad) {
    /** Terrestrial minus universal time. Its drift over decades moves the sun by under 0.001 degrees. */
    private static final double DELTA_T_S = 69;

    /** By Grena's (2012) third algorithm, good to about 0.01 degrees. */
    public static SunPosition at(Instant time, double longitudeDeg) {
        // On the equator the local frame is the equatorial one, turned by a right angle.
        SolarPosition position = Grena3.calculateSolarPosition(time.atZone(ZoneOffset.UTC), 0, longitudeDeg, DELTA_T_S);
        Direction sun = Direction.of(position.zenithAngle(), position.azimuth());
        return new SunPosition(Math.asin(sun.north()), Math.atan2(-sun.east(), sun.up()));
    }

    /** Geometric, without refraction. */
    public Direction seenFrom(double latitudeRad) {
        return SunPath.of(latitudeRad, declinationRad).at(Math.sin(hourAngleRad), Math.cos(hourAngleRad));
    }
}
