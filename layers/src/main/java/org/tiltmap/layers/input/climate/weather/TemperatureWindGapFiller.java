package org.tiltmap.layers.input.climate.weather;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiltmap.core.climate.ClimateAssumptions;
import org.tiltmap.core.climate.Monthly;
import org.tiltmap.core.climate.builtin.BuiltinClimate;
import org.tiltmap.core.irradiance.DailyCycle;
import org.tiltmap.core.irradiance.StepSun;
import org.tiltmap.core.sun.Almanac;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.support.Text;

/** Fills gaps in air temperature and wind. They affect yield far less than irradiance, so they never reject a file. */
final class TemperatureWindGapFiller {
    /** The error of the built-in temperature is seldom half of this. */
    private static final double SUSPECT_C = 12;

    /** The fewest days that give a month's mean. */
    private static final int MIN_DAYS = 5;

    /** A larger share of impossible readings means a wrong unit for the whole column, not spikes. */
    private static final double MAX_IMPOSSIBLE_SHARE = 0.05;

    /** Above the usual wind of the windiest stations. */
    private static final double SUSPECT_MS = 20;

    private TemperatureWindGapFiller() {}

    /** Returns the station, at the altitude for which its temperatures hold. */
    static Place fill(Days days, ClimateAssumptions assumptions, Notices notices) {
        Monthly builtinC = new BuiltinClimate(assumptions).temperatureC(days.station);
        days.clearUnused(List.of(WeatherVariable.TEMPERATURE, WeatherVariable.WIND));
        boolean measured = days.has(WeatherVariable.TEMPERATURE) && convertToCelsius(days, builtinC.mean(), notices);
        double[] winds = sorted(days, WeatherVariable.WIND);
        if (winds.length > 0 && winds[winds.length / 2] > SUSPECT_MS) {
            discard(days, WeatherVariable.WIND, "m/s", notices);
        }
        fill(days, WeatherVariable.TEMPERATURE, builtinC, "the built-in climate's", notices);
        String windName = Text.number(assumptions.windMs()) + " m/s (climate.wind)";
        fill(days, WeatherVariable.WIND, Monthly.constant(assumptions.windMs()), windName, notices);
        return measured || days.station.altitudeM().isPresent()
                ? days.station
                : days.station.atAltitude(BuiltinClimate.groundAltitudeM(days.station));
    }

    private static double[] sorted(Days days, WeatherVariable variable) {
        return days.values(variable).filter(Double::isFinite).sorted().toArray();
    }

    private static void discard(Days days, WeatherVariable variable, String unit, Notices notices) {
        days.clear(variable);
        notices.add(days.source + ": its column of " + Text.word(variable) + " cannot be in " + unit
                + ", and is not used. If it is in tenths, divide it by 10. Otherwise name its unit in the header.");
    }

    /** Returns whether the column holds plausible temperatures. */
    private static boolean convertToCelsius(Days days, double expectedC, Notices notices) {
        double[] sorted = sorted(days, WeatherVariable.TEMPERATURE);
        double median = sorted[sorted.length / 2];
        WeatherUnit unit = WeatherUnit.CELSIUS;
        if (Math.abs(median - expectedC) > SUSPECT_C && days.temperatureUnit == WeatherUnit.UNSTATED) {
            unit = Stream.of(WeatherUnit.KELVIN, WeatherUnit.FAHRENHEIT)
                    .filter(each -> Math.abs(each.toStandardUnit(median, 1) - expectedC)
                            < (each == WeatherUnit.KELVIN ? 40 : SUSPECT_C))
                    .findFirst()
                    .orElse(WeatherUnit.CELSIUS);
        }
        double highPercentile =
                unit.toStandardUnit(sorted[(int) ((1 - MAX_IMPOSSIBLE_SHARE) * (sorted.length - 1))], 1);
        if (!WeatherVariable.TEMPERATURE.isPossible(highPercentile)) {
            discard(days, WeatherVariable.TEMPERATURE, "degrees", notices);
            return false;
        } else if (Math.abs(median - expectedC) > SUSPECT_C) {
            String advice = unit == WeatherUnit.CELSIUS
                    ? "Check that the column is air temperature, in degrees Celsius."
                    : "It is read as " + Text.word(unit) + ".";
            notices.add(Text.format(
                    "%s: its median temperature is %.1f, where about %.0f C is expected. %s",
                    days.source, median, expectedC, advice));
        }
        for (Day day : days.all()) {
            float[] values = day.of(WeatherVariable.TEMPERATURE);
            for (int step = 0; step < values.length; step++) {
                double celsius = unit.toStandardUnit(values[step], 1);
                values[step] = WeatherVariable.TEMPERATURE.isPossible(celsius) ? (float) celsius : Float.NaN;
            }
        }
        return true;
    }

    private static void fill(
            Days days, WeatherVariable variable, Monthly fallback, String fallbackName, Notices notices) {
        List<String> unmeasured = new ArrayList<>();
        int filled = 0;
        for (int month = 0; month < Almanac.MONTHS; month++) {
            int wanted = month;
            List<Day> inMonth =
                    days.all().stream().filter(day -> day.month() == wanted).toList();
            double[] profile = profile(inMonth, variable, days.steps);
            if (profile.length == 0) {
                unmeasured.add(IrradianceGapFiller.monthName(month));
            }
            for (Day day : inMonth) {
                float[] values = day.of(variable);
                if (IntStream.range(0, days.steps).noneMatch(step -> Float.isNaN(values[step]))) {
                    continue;
                }
                StepSun[] suns = days.sunPositions(day);
                for (int step = 0; step < days.steps; step++) {
                    if (Float.isNaN(values[step]) && profile.length > 0) {
                        values[step] = (float) profile[step];
                        filled += suns[step].cosZenith() > StepSun.MIN_COS_ZENITH ? 1 : 0;
                    } else if (Float.isNaN(values[step])) {
                        double warmingC = variable == WeatherVariable.TEMPERATURE ? warmingC(days, day, suns, step) : 0;
                        values[step] = (float) (fallback.get(month) + warmingC);
                    }
                }
            }
        }
        if (!unmeasured.isEmpty()) {
            notices.add(days.source + " has no " + Text.word(variable)
                    + (unmeasured.size() < Almanac.MONTHS ? " in " + String.join(", ", unmeasured) : "") + ", so "
                    + fallbackName + " is used.");
        }
        if (filled > 0) {
            notices.add(days.source + ": " + ((long) filled * days.stepS + 3599) / 3600 + " hours of daylight without "
                    + Text.word(variable) + " take their month's mean for the time of day.");
        }
    }

    private static double warmingC(Days days, Day day, StepSun[] suns, int step) {
        double ghiSum = 0;
        double extraterrestrialSum = 0;
        for (int each = 0; each < suns.length; each++) {
            ghiSum += day.of(WeatherVariable.GHI)[each];
            extraterrestrialSum += suns[each].extraterrestrialHorizontalWM2();
        }
        return DailyCycle.warmingC(
                DailyCycle.phase(Math.cos(Math.toRadians(days.station.latitudeDeg())), suns[step].hourAngleRad()),
                extraterrestrialSum > 0 ? ghiSum / extraterrestrialSum : 0);
    }

    /**
     * A month's mean for each time of day, interpolated linearly across omitted nights; empty if too little was
     * measured.
     */
    private static double[] profile(List<Day> month, WeatherVariable variable, int steps) {
        double[] means = new double[steps];
        for (int step = 0; step < steps; step++) {
            int at = step;
            double[] values = month.stream()
                    .mapToDouble(day -> day.of(variable)[at])
                    .filter(Double::isFinite)
                    .toArray();
            means[step] = values.length < MIN_DAYS
                    ? Double.NaN
                    : Arrays.stream(values).average().orElseThrow();
        }
        if (Arrays.stream(means).allMatch(Double::isNaN)) {
            return new double[0];
        }
        double[] profile = means.clone();
        for (int step = 0; step < steps; step++) {
            int back = 0;
            int ahead = 0;
            while (Double.isNaN(means[Math.floorMod(step - back, steps)])) {
                back++;
            }
            while (Double.isNaN(means[(step + ahead) % steps])) {
                ahead++;
            }
            if (back > 0) {
                profile[step] =
                        (means[Math.floorMod(step - back, steps)] * ahead + means[(step + ahead) % steps] * back)
                                / (back + ahead);
            }
        }
        return profile;
    }
}
