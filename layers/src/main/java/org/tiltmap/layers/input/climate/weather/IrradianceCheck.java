package org.tiltmap.layers.input.climate.weather;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.tiltmap.core.irradiance.StepSun;
import org.tiltmap.core.sun.Almanac;
import org.tiltmap.core.sun.SolarDay;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Text;

/** Refuses light that cannot have fallen at the station: a wrong unit, hemisphere or column. */
final class IrradianceCheck {
    /** The dullest places get about a quarter of the light above the atmosphere, and the clearest months 0.85. */
    private static final double LEAST_CLEARNESS = 0.12;

    private static final double MOST_CLEARNESS = 0.92;
    private static final double MOST_DIFFUSE_SHARE = 1.1;
    private static final double TWILIGHT_W_M2 = 5;

    /** The sun 6 degrees below the horizon. */
    private static final double NIGHT_COS_ZENITH = -0.1;

    private static final String UNIT_REMEDY =
            "Give light on a level plane in W/m2, or name its unit in the header, as in ghi (MJ/m2).";

    private IrradianceCheck() {}

    /** Comes before the clock is set, which takes daylight. */
    static void verifyLit(Days days) {
        double brightest = days.all().stream()
                .flatMapToDouble(
                        day -> IntStream.range(0, days.steps).mapToDouble(step -> IrradianceLag.light(day, step)))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        if (brightest < 30) {
            throw new BadInputException(Text.format(
                    "%s has no daylight: its highest usable irradiance is %.1f W/m2. %s",
                    days.source, brightest, UNIT_REMEDY));
        }
    }

    static void verify(Days days) {
        double[] light = new double[Almanac.MONTHS];
        double[] top = new double[Almanac.MONTHS];
        int[] counts = new int[Almanac.MONTHS];
        double atNight = 0;
        for (Day day : days.all()) {
            StepSun[] suns = days.suns(day);
            for (int step = 0; step < days.steps; step++) {
                double global = IrradianceComponents.global(day, step, suns[step]);
                if (!Double.isNaN(global)) {
                    light[day.month()] += global;
                    top[day.month()] += suns[step].topWM2();
                    counts[day.month()]++;
                    atNight += suns[step].cosZenith() < NIGHT_COS_ZENITH ? global : 0;
                }
            }
        }
        verifyHemisphere(days);
        verifyDiffuse(days);
        double total = Arrays.stream(light).sum();
        if (atNight > 0.03 * total) {
            throw new BadInputException(Text.format(
                    "%s: %.0f %% of its light falls at night at latitude %.2f. Check the latitude, the times, and that the column is sunlight.",
                    days.source, 100 * atNight / total, days.station.latitudeDeg()));
        }
        for (int month = 0; month < Almanac.MONTHS; month++) {
            boolean judged = counts[month] > 5 * days.steps;
            if (judged && light[month] > MOST_CLEARNESS * top[month] + TWILIGHT_W_M2 * counts[month]) {
                throw new BadInputException(Text.format(
                        "%s: %s has more light than any sky lets through at latitude %.2f. Check the latitude. %s",
                        days.source, IrradianceGapFiller.monthName(month), days.station.latitudeDeg(), UNIT_REMEDY));
            }
        }
        if (total < LEAST_CLEARNESS * Arrays.stream(top).sum()) {
            throw new BadInputException(Text.format(
                    "%s has %.0f %% of the light above the atmosphere, darker than anywhere on Earth. %s",
                    days.source, 100 * total / Arrays.stream(top).sum(), UNIT_REMEDY));
        }
    }

    /** Single steps that disagree are modelled, but a year of them means that a column is not what its header says. */
    private static void verifyDiffuse(Days days) {
        double global = 0;
        double diffuse = 0;
        for (Day day : days.all()) {
            for (int step = 0; step < days.steps; step++) {
                if (day.of(WeatherVariable.GHI)[step] > 0 && day.of(WeatherVariable.DHI)[step] > 0) {
                    global += day.of(WeatherVariable.GHI)[step];
                    diffuse += day.of(WeatherVariable.DHI)[step];
                }
            }
        }
        if (diffuse > MOST_DIFFUSE_SHARE * global) {
            throw new BadInputException(Text.format(
                    "%s: its diffuse light is %.0f %% of its global light, of which it should be a part. Check that the columns are not swapped, and their units.",
                    days.source, 100 * diffuse / global));
        }
    }

    /** Days are long in the station's summer, whatever the clouds: the slope of lit hours on day length is near 1, not -1. */
    private static void verifyHemisphere(Days days) {
        double latitudeRad = Math.toRadians(days.station.latitudeDeg());
        SimpleRegression fit = new SimpleRegression();
        for (Day day : days.all()) {
            long lit = IntStream.range(0, days.steps)
                    .filter(step -> IrradianceLag.light(day, step) > TWILIGHT_W_M2)
                    .count();
            if (lit > 0) {
                fit.addData(
                        SolarDay.of(
                                                latitudeRad,
                                                Almanac.declinationRad(
                                                        Math.min(Almanac.DAYS, day.date.getDayOfYear()) - 1))
                                        .sunsetRad()
                                / Math.PI,
                        (double) lit / days.steps);
            }
        }
        if (Math.abs(days.station.latitudeDeg()) > 12
                && fit.getN() > 200
                && fit.getSlope() < -0.5
                && fit.getR() < -0.5) {
            throw new BadInputException(Text.format(
                    "%s: its days are longest in the winter of latitude %.2f. Check the sign of the latitude: south is negative.",
                    days.source, days.station.latitudeDeg()));
        }
    }
}
