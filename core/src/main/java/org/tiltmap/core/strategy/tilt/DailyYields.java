package org.tiltmap.core.strategy.tilt;

import java.util.Arrays;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.tiltmap.core.pv.array.Period;
import org.tiltmap.core.simulation.point.Assessment;
import org.tiltmap.core.sun.Almanac;

/**
 * The yield or irradiation for each whole degree of tilt on each day of a typical year. Days come from a spline through
 * the cumulative monthly totals, so they add up to the months exactly and do not follow one year's daily weather.
 */
final class DailyYields {
    private static final int MAX_TILT_DEG = 90;
    private static final int TILTS = 2 * MAX_TILT_DEG + 1;

    /** By day and tilt, the sum of all earlier days, over two years so that an interval may cross New Year. */
    private final double[][] before = new double[2 * Almanac.DAYS + 1][TILTS];

    DailyYields(Assessment site) {
        for (int tilt = 0; tilt < TILTS; tilt++) {
            double tiltDeg = tilt - MAX_TILT_DEG;
            double[] days = days(Period.MONTHS.stream()
                    .mapToDouble(month -> site.total(tiltDeg, month))
                    .toArray());
            for (int day = 0; day < 2 * Almanac.DAYS; day++) {
                before[day + 1][tilt] = before[day][tilt] + days[day % Almanac.DAYS];
            }
        }
    }

    /** The best tilt from a day of the year up to, but not including, a later day. */
    TiltInterval best(int from, int to) {
        int best = MAX_TILT_DEG;
        double maxTotal = 0;
        for (int tilt = 0; tilt < TILTS; tilt++) {
            double sum = before[to][tilt] - before[from][tilt];
            if (sum > maxTotal) {
                maxTotal = sum;
                best = tilt;
            }
        }
        return new TiltInterval(from, to - from, maxTotal > 0 ? best - MAX_TILT_DEG : Double.NaN, maxTotal);
    }

    private static double[] days(double[] months) {
        // A year on either side makes the middle one periodic.
        double[] ends = new double[3 * Almanac.MONTHS + 1];
        double[] sums = new double[ends.length];
        ends[0] = -Almanac.DAYS;
        for (int i = 1; i < ends.length; i++) {
            ends[i] = ends[i - 1] + Almanac.daysIn((i - 1) % Almanac.MONTHS);
            sums[i] = sums[i - 1] + months[(i - 1) % Almanac.MONTHS];
        }
        UnivariateFunction running = new SplineInterpolator().interpolate(ends, sums);
        double[] days = new double[Almanac.DAYS];
        Arrays.setAll(days, day -> Math.max(0, running.value(day + 1) - running.value(day)));
        for (int month = 0; month < Almanac.MONTHS; month++) {
            double sum = Arrays.stream(days, Almanac.firstDay(month), Almanac.firstDay(month + 1))
                    .sum();
            for (int day = Almanac.firstDay(month); day < Almanac.firstDay(month + 1); day++) {
                days[day] *= sum > 0 ? months[month] / sum : 0;
            }
        }
        return days;
    }
}
