package org.tiltmap.layers.input.climate.weather;

import java.util.BitSet;
import java.util.stream.IntStream;

/** Finds the days on daylight saving time, as the likeliest path between two states (Viterbi). */
final class DaylightSavingTime {
    static final int SHIFT_S = 3600;

    /** Limits the cost of a day that fits neither state. */
    private static final double MAX_MISFIT_S = 2700;

    /** A change of state is accepted only if about a week of days supports it. */
    private static final double CHANGE_COST_S = 6 * MAX_MISFIT_S;

    private static final int MIN_DAYS = 20;

    private DaylightSavingTime() {}

    /** @param lagsS each day's irradiance lag minus the overall lag; NaN where it cannot be measured */
    static BitSet days(double[] lagsS) {
        BitSet best = new BitSet();
        double minCost = Double.POSITIVE_INFINITY;
        for (int winterS = -SHIFT_S; winterS <= 0; winterS += 300) {
            BitSet summer = new BitSet();
            double cost = path(lagsS, winterS, summer);
            if (cost < minCost) {
                minCost = cost;
                best = summer;
            }
        }
        double jumpS = median(lagsS, best, true) - median(lagsS, best, false);
        return Math.abs(jumpS - SHIFT_S) < 900 ? best : new BitSet();
    }

    private static double path(double[] lagsS, double winterS, BitSet summer) {
        double[] costs = new double[2];
        boolean[][] changed = new boolean[lagsS.length][2];
        for (int day = 0; day < lagsS.length; day++) {
            double[] before = costs.clone();
            for (int state = 0; state < 2; state++) {
                changed[day][state] = before[1 - state] + CHANGE_COST_S < before[state];
                costs[state] = Math.min(before[state], before[1 - state] + CHANGE_COST_S)
                        + (Double.isNaN(lagsS[day])
                                ? 0
                                : Math.min(MAX_MISFIT_S, Math.abs(lagsS[day] - winterS - state * SHIFT_S)));
            }
        }
        int state = costs[1] < costs[0] ? 1 : 0;
        for (int day = lagsS.length - 1; day >= 0; day--) {
            summer.set(day, state == 1);
            state = changed[day][state] ? 1 - state : state;
        }
        return Math.min(costs[0], costs[1]);
    }

    private static double median(double[] lagsS, BitSet summer, boolean inSummer) {
        double[] sorted = IntStream.range(0, lagsS.length)
                .filter(day -> summer.get(day) == inSummer && !Double.isNaN(lagsS[day]))
                .mapToDouble(day -> lagsS[day])
                .sorted()
                .toArray();
        return sorted.length < MIN_DAYS ? Double.NaN : sorted[sorted.length / 2];
    }
}
