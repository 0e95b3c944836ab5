package org.tiltmap.layers.input.climate.weather;

import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.irradiance.StepSun;
import org.tiltmap.core.sun.Almanac;
import org.tiltmap.core.sun.SolarDay;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Text;

/**
 * Fills gaps in the light. Hours take the clearness of the rest of their day. Whole days take that of other days of
 * their month, under their own sun, so that a month keeps both its mean clearness and its course.
 */
final class IrradianceGapFiller {
    private static final double LEAST_OF_DAY = 0.5;
    private static final double LEAST_OF_MONTH = 2.0 / 3;

    /** No overcast keeps a whole day this dark. */
    private static final double DEAD_W_M2 = 3;

    private static final double MOST_DEAD_SHARE = 0.01;

    /** Below this mean irradiance above the atmosphere, a day's light may well round to nothing. */
    private static final double DIM_DAY_W_M2 = 60;

    private final Days days;

    /** For each month and date, the largest share of its daylight that any year measured. */
    private final double[][] covered = new double[Almanac.MONTHS][31];

    private int filledSteps;
    private int filledDays;
    private int droppedDays;
    private @Nullable LocalDate firstGap;

    private IrradianceGapFiller(Days days) {
        this.days = days;
    }

    static String monthName(int month) {
        return Month.of(month + 1).getDisplayName(TextStyle.FULL, Locale.ENGLISH);
    }

    static void fill(Days days, Notices notices) {
        IrradianceGapFiller gaps = new IrradianceGapFiller(days);
        gaps.dropDeadDays(notices);
        days.all().removeIf(day -> !gaps.fillHours(day));
        gaps.refuseMissingMonths();
        for (int month = 0; month < Almanac.MONTHS; month++) {
            gaps.fillDays(month);
        }
        if (gaps.firstGap != null) {
            notices.add(Text.format(
                    "%s has gaps in its light, first on %s. Filled: %s hours of daylight from the rest of their day, and %d days from others of their month.",
                    days.source,
                    gaps.firstGap,
                    Text.number(Math.rint(gaps.filledSteps * days.stepS() / 360.0) / 10),
                    gaps.filledDays));
        }
        if (gaps.droppedDays > gaps.filledDays + 1) {
            notices.add(days.source + ": " + gaps.droppedDays
                    + " days that lack most of their light are left out. Other days and years stand for them.");
        }
    }

    /** A few days of zeros are the file's word, as a day under snow would be. More are an instrument that was off. */
    private void dropDeadDays(Notices notices) {
        List<Day> dead = days.all().stream().filter(this::isDead).toList();
        if (dead.size() > MOST_DEAD_SHARE * days.byDate.size()) {
            dead.forEach(day -> days.byDate.remove(day.date));
            notices.add(days.source + ": " + dead.size() + " days read zero under a risen sun, first "
                    + dead.get(0).date + ". They are taken as gaps.");
        } else if (!dead.isEmpty()) {
            notices.add(Text.format(
                    "%s: %d days read zero under a risen sun, first %s. They are kept; if they are gaps, yields are about %.1f %% too low.",
                    days.source, dead.size(), dead.get(0).date, 100.0 * dead.size() / days.byDate.size()));
        }
    }

    private boolean isDead(Day day) {
        float[] global = day.of(WeatherVariable.GHI);
        if (IntStream.range(0, days.steps).anyMatch(step -> global[step] > DEAD_W_M2)) {
            return false;
        }
        StepSun[] suns = days.suns(day);
        return IntStream.range(0, days.steps)
                        .filter(step -> !Float.isNaN(global[step]))
                        .mapToDouble(step -> suns[step].topWM2())
                        .sum()
                > DIM_DAY_W_M2 * days.steps;
    }

    private void note(LocalDate gap) {
        firstGap = firstGap == null || gap.isBefore(firstGap) ? gap : firstGap;
    }

    /** Returns whether enough of the day was measured to keep it. */
    private boolean fillHours(Day day) {
        StepSun[] suns = days.suns(day);
        float[] global = day.of(WeatherVariable.GHI);
        double[] tops =
                Arrays.stream(suns).mapToDouble(StepSun::comparableTopWM2).toArray();
        double top = Arrays.stream(tops).sum();
        double topMeasured = 0;
        double light = 0;
        double diffuse = 0;
        for (int step = 0; step < days.steps; step++) {
            if (!Float.isNaN(global[step])) {
                topMeasured += tops[step];
                light += global[step];
                diffuse += day.of(WeatherVariable.DHI)[step];
            }
        }
        if (topMeasured < LEAST_OF_DAY * top) {
            droppedDays++;
            return false;
        }
        double[] dates = covered[day.month()];
        dates[day.date.getDayOfMonth() - 1] =
                Math.max(dates[day.date.getDayOfMonth() - 1], top > 0 ? topMeasured / top : 1);
        for (int step = 0; step < days.steps; step++) {
            if (Float.isNaN(global[step])) {
                set(day, step, suns[step], light * tops[step] / topMeasured, diffuse * tops[step] / topMeasured);
                // A file that leaves out its nights may begin a little after sunrise.
                if (suns[step].cosZenith() > StepSun.LEAST_COS_ZENITH) {
                    filledSteps++;
                    note(day.date);
                }
            }
        }
        return true;
    }

    /** The diffuse light is NaN in a file that has none. */
    private static void set(Day day, int step, StepSun sun, double globalWM2, double diffuseWM2) {
        day.of(WeatherVariable.GHI)[step] = (float) globalWM2;
        if (!Double.isNaN(diffuseWM2)) {
            day.set(step, sun.split(globalWM2, diffuseWM2));
        }
    }

    private boolean isPolarNight(int month, int dayOfMonth) {
        return SolarDay.of(
                        Math.toRadians(days.station.latitudeDeg()),
                        Almanac.declinationRad(Almanac.firstDay(month) + dayOfMonth - 1))
                instanceof SolarDay.PolarNight;
    }

    private void refuseMissingMonths() {
        List<String> missing = new ArrayList<>();
        for (int month = 0; month < Almanac.MONTHS; month++) {
            double sum = 0;
            int sunlit = 0;
            for (int date = 1; date <= Almanac.daysIn(month); date++) {
                sum += isPolarNight(month, date) ? 0 : covered[month][date - 1];
                sunlit += isPolarNight(month, date) ? 0 : 1;
            }
            if (sum < LEAST_OF_MONTH * sunlit) {
                missing.add(Text.format("%s (%.0f %% measured)", monthName(month), 100 * sum / sunlit));
            }
        }
        if (!missing.isEmpty()) {
            throw new BadInputException(days.source + " lacks the light of " + String.join(", ", missing)
                    + ". A best angle needs all seasons: give at least two thirds of every month, from any years.");
        }
    }

    /** Adds each date that no year has. */
    private void fillDays(int month) {
        List<Day> measured =
                days.all().stream().filter(day -> day.month() == month).toList();
        int[] absent = IntStream.rangeClosed(1, Almanac.daysIn(month))
                .filter(date -> covered[month][date - 1] == 0)
                .toArray();
        // Ranked by clearness and drawn at even ranks, the donors are as clear as the month.
        List<Day> donors = absent.length == 0 ? List.of() : ranked(measured);
        Day any = measured.isEmpty() ? days.byDate.firstEntry().getValue() : measured.get(0);
        for (int i = 0; i < absent.length; i++) {
            Day day = new Day(LocalDate.of(any.date.getYear(), month + 1, absent[i]), days.steps);
            boolean dark = isPolarNight(month, absent[i]) || donors.isEmpty();
            // Taking them from both ends in turn keeps a long gap from running from dull to clear.
            int rank = i % 2 == 0 ? i / 2 : absent.length - 1 - i / 2;
            Day donor = dark ? any : donors.get((int) ((rank + 0.5) * donors.size() / absent.length));
            day.aheadS = donor.aheadS;
            copy(donor, day, dark);
            days.byDate.put(day.date, day);
            if (!dark) {
                filledDays++;
                note(day.date);
            }
        }
    }

    private List<Day> ranked(List<Day> measured) {
        Map<Day, Double> clearness = new LinkedHashMap<>();
        for (Day day : measured) {
            double top =
                    Arrays.stream(days.suns(day)).mapToDouble(StepSun::topWM2).sum();
            if (top > 0) {
                clearness.put(
                        day,
                        IntStream.range(0, days.steps)
                                        .mapToDouble(step -> day.of(WeatherVariable.GHI)[step])
                                        .sum()
                                / top);
            }
        }
        return clearness.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
    }

    private void copy(Day donor, Day day, boolean dark) {
        StepSun[] from = days.suns(donor);
        StepSun[] to = days.suns(day);
        for (int step = 0; step < days.steps; step++) {
            double scale = dark
                    ? 0
                    : to[step].topWM2()
                            / Math.max(
                                    from[step].topWM2(), StepSun.LEAST_COS_ZENITH * from[step].extraterrestrialWM2());
            set(
                    day,
                    step,
                    to[step],
                    scale * donor.of(WeatherVariable.GHI)[step],
                    scale * donor.of(WeatherVariable.DHI)[step]);
        }
    }
}
