package org.tiltmap.layers.input.climate.grid;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tiltmap.core.sun.Almanac;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.layers.format.raster.RasterFile;
import org.tiltmap.layers.format.raster.TimeAxis;

/** The calendar month of each time step of a variable. */
final class TimeAxisMonths {
    private static final Pattern SINCE = Pattern.compile(
            "(?i)(second|minute|hour|day|month|year)s?\\s+since\\s+(\\d+)-(\\d+)(?:-(\\d+))?(?:[ T]+(\\d+))?.*");
    private static final double LONGEST_MONTH_DAYS = 32;

    private TimeAxisMonths() {}

    /**
     * Steps that are whole years get the month of the file's name, which is {@link MonthLabel#WHOLE_YEAR} if it has
     * none.
     */
    static int[] of(RasterFile raster, int monthOfFile) {
        try {
            return of(raster, raster.timeAxis(), monthOfFile);
        } catch (NumberFormatException | DateTimeException | IndexOutOfBoundsException e) {
            throw new BadInputException(raster.name() + " has a damaged time axis. Download it again.", e);
        }
    }

    private static int[] of(RasterFile raster, TimeAxis axis, int monthOfFile) {
        int steps = raster.bands();
        double[] times = axis.times().clone();
        Matcher since = SINCE.matcher(axis.units());
        if (!since.matches()) {
            if (steps == 1) {
                return new int[] {monthOfFile};
            }
            if (steps == Almanac.MONTHS
                    && Arrays.equals(
                            Arrays.stream(times).sorted().toArray(),
                            IntStream.rangeClosed(1, steps).asDoubleStream().toArray())) {
                return Arrays.stream(times).mapToInt(time -> (int) time - 1).toArray();
            }
            if (steps % Almanac.MONTHS != 0) {
                throw new BadInputException(
                        raster.name() + " has " + steps
                                + " steps without dates. Give twelve months from January, or a time axis with units such as days since 2000-01-01.");
            }
            return IntStream.range(0, steps).map(step -> step % Almanac.MONTHS).toArray();
        }
        // Some models stamp a month at its end, so its bounds are more reliable.
        double[] edges = axis.bounds();
        boolean monthLong = edges.length > 0 && (edges[1] - edges[0]) * days(since) < LONGEST_MONTH_DAYS;
        if (monthLong) {
            Arrays.setAll(times, step -> (edges[2 * step] + edges[2 * step + 1]) / 2);
        }
        String calendar = axis.calendar().toLowerCase(Locale.ROOT);
        int[] months = Arrays.stream(times)
                .mapToInt(time -> month(time, since, calendar))
                .toArray();
        if (!monthLong
                && Arrays.stream(months).distinct().count() == 1
                && (steps == 1 || (times[1] - times[0]) * days(since) > LONGEST_MONTH_DAYS)) {
            Arrays.fill(months, monthOfFile);
        }
        return months;
    }

    private static double days(Matcher since) {
        return switch (since.group(1).toLowerCase(Locale.ROOT)) {
            case "second" -> 1 / 86_400.0;
            case "minute" -> 1 / 1440.0;
            case "hour" -> 1 / 24.0;
            case "day" -> 1;
            case "month" -> 30;
            default -> 360;
        };
    }

    private static int month(double time, Matcher since, String calendar) {
        int year = Integer.parseInt(since.group(2));
        int month = Math.floorMod(Integer.parseInt(since.group(3)) - 1, Almanac.MONTHS);
        int day = since.group(4) == null ? 0 : Math.max(0, Integer.parseInt(since.group(4)) - 1);
        double hours = since.group(5) == null ? 0 : Integer.parseInt(since.group(5));
        int elapsed = (int) Math.floor(day + hours / 24 + time * days(since) + 1e-6);
        if (days(since) > 1 || calendar.equals("360_day")) {
            // Months count as 30 days here, and a start on the 31st stays in its month.
            return Math.floorMod(month + Math.floorDiv(elapsed - day / 30, 30), Almanac.MONTHS);
        }
        if (calendar.matches("noleap|365_day|all_leap|366_day")) {
            LocalDate start = LocalDate.of(calendar.matches("noleap|365_day") ? 2001 : 2000, month + 1, 1);
            return start.withDayOfYear(1 + Math.floorMod(start.getDayOfYear() - 1 + elapsed, start.lengthOfYear()))
                            .getMonthValue()
                    - 1;
        }
        // The standard calendar is Julian before 1582, which matters to files that count from the year 1.
        int julianDays = year < 1582 && !calendar.startsWith("proleptic") ? year / 100 - year / 400 - 2 : 0;
        LocalDate start = LocalDate.of(year, month + 1, 1);
        return start.plusDays((long) elapsed + julianDays).getMonthValue() - 1;
    }
}
