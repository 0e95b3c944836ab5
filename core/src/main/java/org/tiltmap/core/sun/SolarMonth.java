package org.tiltmap.core.sun;

/**
 * The means of a month's days at one latitude.
 *
 * @param extraterrestrialKwhM2Day on the horizontal; 0 in polar night
 * @param declinationRad weighted by that irradiation, or of the middle day in polar night
 * @param normalWM2 the extraterrestrial normal irradiance, weighted likewise
 */
public record SolarMonth(double extraterrestrialKwhM2Day, double declinationRad, double normalWM2) {
    static SolarMonth of(double latitudeDeg, int month) {
        double sinLatitude = Math.sin(Math.toRadians(latitudeDeg));
        double cosLatitude = Math.cos(Math.toRadians(latitudeDeg));
        double sumWh = 0;
        double declinationSum = 0;
        double normalSum = 0;
        for (int day = Almanac.firstDay(month); day < Almanac.firstDay(month + 1); day++) {
            double dayWh = Almanac.extraterrestrialWhM2(sinLatitude, cosLatitude, day);
            sumWh += dayWh;
            declinationSum += dayWh * Almanac.declinationRad(day);
            normalSum += dayWh * Almanac.extraterrestrialWM2(day);
        }
        int middle = Almanac.firstDay(month) + 15;
        return sumWh > 0
                ? new SolarMonth(sumWh / 1000 / Almanac.daysIn(month), declinationSum / sumWh, normalSum / sumWh)
                : new SolarMonth(0, Almanac.declinationRad(middle), Almanac.extraterrestrialWM2(middle));
    }

    SolarMonth toward(SolarMonth other, double share) {
        return new SolarMonth(
                extraterrestrialKwhM2Day + share * (other.extraterrestrialKwhM2Day - extraterrestrialKwhM2Day),
                declinationRad + share * (other.declinationRad - declinationRad),
                normalWM2 + share * (other.normalWM2 - normalWM2));
    }
}
