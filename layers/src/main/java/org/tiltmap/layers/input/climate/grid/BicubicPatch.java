package org.tiltmap.layers.input.climate.grid;

import org.jspecify.annotations.Nullable;

/**
 * A rectangle of cells with several values each, sampled by bicubic Hermite patches with limited slopes. The surface
 * passes through every cell's centre, has no kinks, and never leaves the range of the four cells around.
 */
final class BicubicPatch {
    /** A place is covered within one cell of data, and its cubics reach two cells further. */
    static final int RINGS = 3;

    private static final byte EMPTY = Byte.MAX_VALUE;

    private final int width;
    private final int height;
    private final int channels;
    private final float[] values;
    /** Each cell's distance from data. */
    private final byte[] rings;

    /**
     * Takes ownership of values ordered by row, column and channel, and extends them over the cells whose first is NaN.
     */
    BicubicPatch(int width, int height, int channels, float[] values) {
        this.width = width;
        this.height = height;
        this.channels = channels;
        this.values = values;
        rings = new byte[width * height];
        for (int cell = 0; cell < rings.length; cell++) {
            rings[cell] = Float.isNaN(values[cell * channels]) ? EMPTY : 0;
        }
        for (byte ring = 1; ring <= RINGS; ring++) {
            for (int cell = 0; cell < rings.length; cell++) {
                if (rings[cell] == EMPTY) {
                    extend(cell % width, cell / width, ring);
                }
            }
        }
    }

    private void extend(int column, int row, byte ring) {
        int at = (row * width + column) * channels;
        float total = 0;
        for (int y = Math.max(0, row - 1); y <= Math.min(height - 1, row + 1); y++) {
            for (int x = Math.max(0, column - 1); x <= Math.min(width - 1, column + 1); x++) {
                if (rings[y * width + x] < ring) {
                    float weight = x == column || y == row ? 1 : 0.25f;
                    for (int channel = 0; channel < channels; channel++) {
                        float before = total == 0 ? 0 : values[at + channel];
                        values[at + channel] = before
                                + (values[(y * width + x) * channels + channel] - before) * (weight / (total + weight));
                    }
                    total += weight;
                }
            }
        }
        if (total > 0) {
            rings[row * width + column] = ring;
        }
    }

    /** Whether there are values at a coordinate, which counts from the first cell's outer corner. */
    boolean covers(double x, double y) {
        return x >= 1.5 && y >= 1.5 && x < width - 1.5 && y < height - 1.5 && rings[((int) y) * width + (int) x] <= 1;
    }

    double @Nullable [] at(double x, double y) {
        if (!covers(x, y)) {
            return null;
        }
        int column = (int) (x - 0.5);
        int row = (int) (y - 0.5);
        double across = x - 0.5 - column;
        double down = y - 0.5 - row;
        int stride = width * channels;
        double[] result = new double[channels];
        for (int corner = 0; corner < 4; corner++) {
            int right = corner % 2;
            int below = corner / 2;
            int first = (row + below) * stride + (column + right) * channels;
            double dx = across - right;
            double dy = down - below;
            double nearX = 1 - Math.abs(dx);
            double nearY = 1 - Math.abs(dy);
            // Hermite's weights for a value and for a slope.
            double valueX = nearX * nearX * (3 - 2 * nearX);
            double valueY = nearY * nearY * (3 - 2 * nearY);
            double slopeX = nearX * nearX * dx * valueY;
            double slopeY = nearY * nearY * dy * valueX;
            for (int channel = 0; channel < channels; channel++) {
                int at = first + channel;
                result[channel] +=
                        valueX * valueY * values[at] + slopeX * slope(at, channels) + slopeY * slope(at, stride);
            }
        }
        return result;
    }

    /** Limited to 1.5 times the smaller one-sided slope, so the Bezier points stay within the cell values. */
    private double slope(int at, int step) {
        double before = (double) values[at] - values[at - step];
        double after = (double) values[at + step] - values[at];
        if (before * after <= 0) {
            return 0;
        }
        double central = (before + after) / 2;
        double limit = 1.5 * (Math.abs(before) < Math.abs(after) ? before : after);
        return Math.abs(central) < Math.abs(limit) ? central : limit;
    }
}
