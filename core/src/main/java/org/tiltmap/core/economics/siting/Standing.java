package org.tiltmap.core.economics.siting;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/**
 * A rank, and its range given the uncertainty.
 *
 * @param rank from 1, without ties
 * @param from the best rank among the places that differ from it by less than its error; to, the worst; both 0 if it
 *     has no value or no error
 */
public record Standing(int rank, int from, int to) {
    /** Highest first. Equal values keep their order, and NaN goes last. */
    public static List<Standing> of(double[] values, double[] errors) {
        List<Integer> order = IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        i -> Double.isNaN(values[i]) ? Double.POSITIVE_INFINITY : -values[i]))
                .toList();
        double[] sorted = order.stream().mapToDouble(i -> values[i]).toArray();
        Standing[] standings = new Standing[values.length];
        for (int place = 0; place < sorted.length; place++) {
            double value = sorted[place];
            double error = errors[order.get(place)];
            standings[order.get(place)] = Double.isNaN(value + error)
                    ? new Standing(place + 1, 0, 0)
                    : new Standing(
                            place + 1,
                            1 + leading(sorted, other -> other > value && other - value >= error),
                            leading(sorted, other -> other >= value || value - other < error));
        }
        return List.of(standings);
    }

    public boolean hasRange() {
        return from > 0;
    }

    /** Whether no other place lies within its error. */
    public boolean settled() {
        return hasRange() && from == to;
    }

    /** The length of the prefix of values that pass a test, by binary search. */
    private static int leading(double[] sorted, DoublePredicate test) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (test.test(sorted[middle])) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
