package org.tiltmap.core.sun;

/** The sun's circle on one day at one latitude. Geometric, without refraction. */
public record SunPath(double sinLatitude, double cosLatitude, double sinDeclination, double cosDeclination) {
    public static SunPath of(double latitudeRad, double declinationRad) {
        return new SunPath(
                Math.sin(latitudeRad), Math.cos(latitudeRad), Math.sin(declinationRad), Math.cos(declinationRad));
    }

    public Direction at(double sinHourAngle, double cosHourAngle) {
        double meridian = cosDeclination * cosHourAngle;
        return new Direction(
                -cosDeclination * sinHourAngle,
                sinDeclination * cosLatitude - meridian * sinLatitude,
                sinDeclination * sinLatitude + meridian * cosLatitude);
    }
}
