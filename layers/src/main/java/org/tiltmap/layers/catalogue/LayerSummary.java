package org.tiltmap.layers.catalogue;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tiltmap.core.support.Text;

/** The range and mean of a layer's values, or how many fall in each class. */
public final class LayerSummary {
    private final Layer layer;
    private final long[] classCounts;
    private long count;
    private double sum;
    private double least = Double.POSITIVE_INFINITY;
    private double most = Double.NEGATIVE_INFINITY;

    public LayerSummary(Layer layer) {
        this.layer = layer;
        this.classCounts = new long[layer.classes().size()];
    }

    public void add(double value) {
        if (!Double.isNaN(value)) {
            count++;
            sum += value;
            if (value < least) {
                least = value;
            }
            if (value > most) {
                most = value;
            }
            if (classCounts.length > 0) {
                classCounts[(int) value - 1]++;
            }
        }
    }

    public void add(LayerSummary other) {
        count += other.count;
        sum += other.sum;
        least = Math.min(least, other.least);
        most = Math.max(most, other.most);
        Arrays.setAll(classCounts, i -> classCounts[i] + other.classCounts[i]);
    }

    public Layer layer() {
        return layer;
    }

    public long count() {
        return count;
    }

    public double least() {
        return least;
    }

    public double most() {
        return most;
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
        double size = Math.max(Math.abs(least), Math.abs(most));
        String number = size >= 100 ? "%.0f" : size >= 1 ? "%.1f" : "%.3f";
        String scope = layer.isBlankWhereUnprofitable() ? " (of the places that have one)" : "";
        if (least == most) {
            return layer.withUnit(Text.format(number, least)) + scope;
        }
        String range = layer.withUnit(Text.format(number + " to " + number, least, most));
        return layer.ramp() == Ramp.COMPASS ? range : range + Text.format(", mean " + number, mean()) + scope;
    }
}
