package org.tiltmap.layers.catalogue;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tiltmap.core.support.Text;

/** The range and mean of a layer's values, or how many fall in each class. */
public final class LayerSummary {
    private final Layer layer;
    private final long[] classCounts;
    private long count;
    private double sum;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;

    public LayerSummary(Layer layer) {
        this.layer = layer;
        this.classCounts = new long[layer.classes().size()];
    }

    public void add(double value) {
        if (!Double.isNaN(value)) {
            count++;
            sum += value;
            if (value < min) {
                min = value;
            }
            if (value > max) {
                max = value;
            }
            if (classCounts.length > 0) {
                classCounts[(int) value - 1]++;
            }
        }
    }

    public void add(LayerSummary other) {
        count += other.count;
        sum += other.sum;
        min = Math.min(min, other.min);
        max = Math.max(max, other.max);
        Arrays.setAll(classCounts, i -> classCounts[i] + other.classCounts[i]);
    }

    /** Gives its figures, for {@link #add(DoubleBuffer)} on another machine. */
    public void write(DoubleConsumer out) {
        DoubleStream.of((double) count, sum, min, max).forEach(out);
        Arrays.stream(classCounts).asDoubleStream().forEach(out);
    }

    public void add(DoubleBuffer written) {
        count += (long) written.get();
        sum += written.get();
        min = Math.min(min, written.get());
        max = Math.max(max, written.get());
        for (int i = 0; i < classCounts.length; i++) {
            classCounts[i] += (long) written.get();
        }
    }

    public Layer layer() {
        return layer;
    }

    public long count() {
        return count;
    }

    public double min() {
        return min;
    }

    public double max() {
        return max;
    }

    public double mean() {
        return sum / count;
    }

    /** The share of values in a class, counted from 1. */
    private double classPercent(int code) {
        return 100.0 * classCounts[code - 1] / count;
    }

    /** Such as "21.5 to 36.0 deg, mean 29.1". */
    public String inWords() {
        if (count == 0) {
            return "no values";
        }
        if (classCounts.length > 0) {
            return IntStream.rangeClosed(1, classCounts.length)
                    .filter(code -> classCounts[code - 1] > 0)
                    .mapToObj(code -> Text.format("%s %.1f %%", layer.classes().get(code - 1), classPercent(code)))
                    .collect(Collectors.joining(", "));
        }
        double size = Math.max(Math.abs(min), Math.abs(max));
        String number = size >= 100 ? "%.0f" : size >= 1 ? "%.1f" : "%.3f";
        String scope = layer.isBlankWhereUnprofitable() ? " (of the places that have one)" : "";
        if (min == max) {
            return layer.withUnit(Text.format(number, min)) + scope;
        }
        String range = layer.withUnit(Text.format(number + " to " + number, min, max));
        return layer.ramp() == Ramp.COMPASS ? range : range + Text.format(", mean " + number, mean()) + scope;
    }
}
