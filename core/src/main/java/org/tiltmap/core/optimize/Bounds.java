package org.tiltmap.core.optimize;

import java.util.stream.IntStream;

/** The lower and upper bound of each variable. */
public record Bounds(double[] low, double[] high) {
    public Bounds {
        if (low.length == 0 || low.length != high.length) {
            throw new IllegalArgumentException("every variable needs two bounds");
        }
        for (int i = 0; i < low.length; i++) {
            if (!(low[i] <= high[i]) || !Double.isFinite(high[i] - low[i])) {
                throw new IllegalArgumentException("variable " + i + " runs from " + low[i] + " to " + high[i]);
            }
        }
    }

    /** The same range for each of some variables. */
    public static Bounds uniform(int variables, double low, double high) {
        return new Bounds(new double[] {low}, new double[] {high}).repeated(variables);
    }

    /** These bounds repeated, for example for each hour of a path. */
    public Bounds repeated(int times) {
        return new Bounds(
                IntStream.range(0, times * size())
                        .mapToDouble(i -> low[i % size()])
                        .toArray(),
                IntStream.range(0, times * size())
                        .mapToDouble(i -> high[i % size()])
                        .toArray());
    }

    public int size() {
        return low.length;
    }

    double width(int variable) {
        return high[variable] - low[variable];
    }

    public double clamp(int variable, double value) {
        return Math.max(low[variable], Math.min(high[variable], value));
    }
}
