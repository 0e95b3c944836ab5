package org.tiltmap.layers.compute.siting;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.economics.finance.Economics;
import org.tiltmap.core.economics.finance.Fleet;
import org.tiltmap.core.economics.finance.Returns;
import org.tiltmap.layers.catalogue.CashFlowRatio;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.catalogue.Ramp;

/**
 * A layer's area-weighted mean and standard deviation. Bearings use circular statistics, and classes the mode. In place
 * of its mean, a {@link CashFlowRatio} takes the value for one kWp on every unit of area.
 */
final class LayerStatistics {
    private final Layer layer;
    private final boolean bearing;
    private final double[] classWeights;
    private final @Nullable CashFlowRatio ratio;
    private final Fleet plants;
    private boolean hasNodata;
    private double weight;

    /** Weighted sums of the values and their squares; for bearings, of their sines and cosines. */
    private double first;

    private double second;

    LayerStatistics(Layer layer, Economics economics) {
        this.ratio = layer.cashFlowRatio().orElse(null);
        this.plants = new Fleet(economics);
        this.layer = layer;
        this.bearing = layer.ramp() == Ramp.COMPASS;
        this.classWeights = new double[layer.classes().size()];
    }

    void add(double value, double areaKm2, Returns returns) {
        if (ratio != null) {
            plants.add(areaKm2, returns, ratio.mounting());
            hasNodata |= Double.isNaN(value);
        }
        if (!Double.isNaN(value)) {
            weight += areaKm2;
            first += areaKm2 * (bearing ? Math.sin(Math.toRadians(value)) : value);
            second += areaKm2 * (bearing ? Math.cos(Math.toRadians(value)) : value * value);
            if (classWeights.length > 0) {
                classWeights[(int) value - 1] += areaKm2;
            }
        }
    }

    void write(DoubleConsumer out) {
        plants.write(out);
        DoubleStream.of(hasNodata ? 1 : 0, weight, first, second).forEach(out);
        Arrays.stream(classWeights).forEach(out);
    }

    void add(DoubleBuffer written) {
        plants.add(written);
        hasNodata |= written.get() != 0;
        weight += written.get();
        first += written.get();
        second += written.get();
        for (int i = 0; i < classWeights.length; i++) {
            classWeights[i] += written.get();
        }
    }

    Layer layer() {
        return layer;
    }

    double mean() {
        if (ratio != null) {
            return ratio.of(plants);
        }
        if (weight == 0) {
            return Double.NaN;
        }
        if (classWeights.length > 0) {
            return 1
                    + IntStream.range(0, classWeights.length)
                            .reduce(0, (a, b) -> classWeights[b] > classWeights[a] ? b : a);
        }
        return bearing ? (Math.toDegrees(Math.atan2(first, second)) + 360) % 360 : first / weight;
    }

    /** NaN for a ratio that some cells lack: those are the worst cells, so the rest would be a biased sample. */
    double deviation() {
        if (hasNodata) {
            return Double.NaN;
        }
        double squared = bearing
                ? -2 * Math.log(Math.hypot(first, second) / weight)
                : second / weight - Math.pow(first / weight, 2);
        // A variance this small is the rounding error of a constant layer.
        double deviation = squared < 1e-11 * (bearing ? 1 : second / weight) ? 0 : Math.sqrt(squared);
        return bearing ? Math.toDegrees(deviation) : deviation;
    }
}
