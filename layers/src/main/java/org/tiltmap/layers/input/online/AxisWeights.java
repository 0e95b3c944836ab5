package org.tiltmap.layers.input.online;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Along one axis, the weights by which a tile's cells give cells of another size: linear interpolation for smaller
 * ones, and a mean for larger ones. Both keep a plane exact, also past the tile's outermost centres, so seams have no
 * false slope.
 *
 * @param first for each new cell, the tile's cell that its first weight belongs to
 * @param nearest for each new cell, the tile's cell under its centre
 */
record AxisWeights(int[] first, double[][] weights, int[] nearest) {
    private static final double SLACK = 1e-4;

    /**
     * @param start the edge of the first new cell, in the tile's cells
     * @param step the size of a new cell, in the tile's cells
     * @param stored the number of the tile's cells
     * @param classes whether each new cell takes only the value under its centre
     */
    static AxisWeights of(double start, double step, int count, int stored, boolean classes) {
        AxisWeights axis = new AxisWeights(new int[count], new double[count][], new int[count]);
        int samples = (int) Math.ceil(step - SLACK);
        for (int cell = 0; cell < count; cell++) {
            double centre = start + (cell + 0.5) * step;
            axis.nearest[cell] = Math.max(0, Math.min(stored - 1, (int) (centre + SLACK)));
            if (classes || stored < 2 || (samples == 1 && Math.abs(centre - 0.5 - axis.nearest[cell]) < SLACK)) {
                axis.first[cell] = axis.nearest[cell];
                axis.weights[cell] = new double[] {1};
                continue;
            }
            double span = samples == 1 ? 0 : step - 1;
            double from = centre - 0.5 - span / 2;
            axis.first[cell] = lower(from, stored);
            axis.weights[cell] = new double[lower(from + span, stored) - axis.first[cell] + 2];
            for (int sample = 0; sample < samples; sample++) {
                double at = from + span * ((double) sample / Math.max(1, samples - 1));
                int lower = lower(at, stored);
                axis.weights[cell][lower - axis.first[cell]] += (lower + 1 - at) / samples;
                axis.weights[cell][lower - axis.first[cell] + 1] += (at - lower) / samples;
            }
        }
        return axis;
    }

    /** The first of the tile's cells that is used. */
    int start() {
        return Arrays.stream(first).min().orElseThrow();
    }

    /** How many of the tile's cells are used. */
    int span() {
        return IntStream.range(0, first.length)
                        .map(cell -> first[cell] + weights[cell].length)
                        .max()
                        .orElseThrow()
                - start();
    }

    private static int lower(double at, int stored) {
        return Math.max(0, Math.min(stored - 2, (int) Math.floor(at)));
    }
}
