package org.tiltmap.core.strategy.tilt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tiltmap.core.sun.Almanac;

/** The optimal days on which to adjust a tilt, by dynamic programming over the cyclic year. */
final class AdjustmentDates {
    private final DailyYields days;

    /** The maximum total of one tilt interval, by its first day and the day after its last. */
    private final double[][] maxTotal = new double[Almanac.DAYS][2 * Almanac.DAYS];

    AdjustmentDates(DailyYields days) {
        this.days = days;
        for (int from = 0; from < Almanac.DAYS; from++) {
            for (int to = from + 1; to <= from + Almanac.DAYS; to++) {
                maxTotal[from][to] = days.best(from, to).total();
            }
        }
    }

    /** The intervals, in the order of their dates. */
    List<TiltInterval> best(int adjustments) {
        return IntStream.rangeClosed(0, Almanac.DAYS - adjustments)
                .mapToObj(first -> startingOn(first, adjustments))
                .max(Comparator.comparingDouble(intervals ->
                        intervals.stream().mapToDouble(TiltInterval::total).sum()))
                .orElseThrow();
    }

    /** The best plan whose earliest date in the calendar is given. */
    private List<TiltInterval> startingOn(int first, int adjustments) {
        // Indexed by the intervals left after this one and by its first day: the best total, and its end day.
        double[][] rest = new double[adjustments][Almanac.DAYS];
        int[][] end = new int[adjustments][Almanac.DAYS];
        for (int from = first; from < Almanac.DAYS; from++) {
            end[0][from] = first + Almanac.DAYS;
            rest[0][from] = maxTotal[from][first + Almanac.DAYS];
        }
        for (int left = 1; left < adjustments; left++) {
            Arrays.fill(rest[left], Double.NEGATIVE_INFINITY);
            for (int from = first; from < (left == adjustments - 1 ? first + 1 : Almanac.DAYS); from++) {
                for (int to = from + 1; to < Almanac.DAYS; to++) {
                    double sum = maxTotal[from][to] + rest[left - 1][to];
                    if (sum > rest[left][from]) {
                        rest[left][from] = sum;
                        end[left][from] = to;
                    }
                }
            }
        }
        List<TiltInterval> intervals = new ArrayList<>();
        int from = first;
        for (int left = adjustments - 1; left >= 0; left--) {
            intervals.add(days.best(from, end[left][from]));
            from = end[left][from];
        }
        return intervals;
    }
}
