package org.tiltmap.core.sun;

import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Solar declination and extraterrestrial irradiance in a typical year of 365 days. Months and days count from 0. */
public final class Almanac {
    public static final int MONTHS = 12;
    public static final int DAYS = 365;
    /** As in pvlib, so that the clearness index and Perez's sky brightness match its values. */
    public static final double SOLAR_CONSTANT_W_M2 = 1366.1;

    private static final int[] FIRST_DAY = {0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365};
    /** Midway between leap years. */
    private static final ZonedDateTime FIRST_NOON = ZonedDateTime.of(2022, 1, 1, 12, 0, 0, 0, ZoneOffset.UTC);

    private static final double[] DECLINATION_RAD = IntStream.range(0, DAYS)
            .mapToDouble(day ->
                    SunPosition.at(FIRST_NOON.plusDays(day).toInstant(), 0).declinationRad())
            .toArray();
    private static final double[] SIN_DECLINATION =
            Arrays.stream(DECLINATION_RAD).map(Math::sin).toArray();
    private static final double[] COS_DECLINATION =
            Arrays.stream(DECLINATION_RAD).map(Math::cos).toArray();
    private static final double[] NORMAL_W_M2 =
            IntStream.range(0, DAYS).mapToDouble(Almanac::spencerWM2).toArray();

    private Almanac() {}

    public static int firstDay(int month) {
        return FIRST_DAY[month];
    }

    public static int daysIn(int month) {
        return FIRST_DAY[month + 1] - FIRST_DAY[month];
    }

    public static double declinationRad(int day) {
        return DECLINATION_RAD[day];
    }

    /** Extraterrestrial normal irradiance. The leap year's last day counts as the one before. */
    public static double extraterrestrialWM2(int day) {
        return NORMAL_W_M2[Math.min(day, DAYS - 1)];
    }

    /** A month's mean daily extraterrestrial horizontal irradiation: the divisor of the clearness index. */
    public static double extraterrestrialKwhM2Day(double latitudeDeg, int month) {
        return SolarMonth.of(latitudeDeg, month).extraterrestrialKwhM2Day();
    }

    /** One day's extraterrestrial horizontal irradiation. */
    static double extraterrestrialWhM2(double sinLatitude, double cosLatitude, int day) {
        return NORMAL_W_M2[day]
                * SolarDay.cosZenithHours(sinLatitude * SIN_DECLINATION[day], cosLatitude * COS_DECLINATION[day]);
    }

    /** Spencer (1971). */
    private static double spencerWM2(int day) {
        double b = 2 * Math.PI * day / DAYS;
        return SOLAR_CONSTANT_W_M2
                * (1.00011
                        + 0.034221 * Math.cos(b)
                        + 0.00128 * Math.sin(b)
                        + 0.000719 * Math.cos(2 * b)
                        + 0.000077 * Math.sin(2 * b));
    }
}
