package org.tiltmap.desktop.model.whatif;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Layer;

/** The distribution of a layer's values over the cells of a run that no rule excludes. A large run is sampled. */
public final class Distribution {
    private final double[] sorted;
    private final boolean sampled;

    public Distribution(WhatIfPricing pricing, Layer layer, Scenario scenario) {
        Window area = pricing.data().valueBounds();
        float[] values = pricing.pricedLayer(layer, scenario).sample(area);
        Layer suitable = Catalogue.SUITABLE;
        float[] allowed = pricing.layers().contains(suitable)
                ? pricing.pricedLayer(suitable, scenario).sample(area)
                : null;
        this.sorted = IntStream.range(0, values.length)
                .filter(cell -> !Float.isNaN(values[cell]) && (allowed == null || allowed[cell] > 0))
                .mapToDouble(cell -> values[cell])
                .sorted()
                .toArray();
        this.sampled = PricedLayer.sampleStep(area) > 1;
    }

    public boolean isEmpty() {
        return sorted.length == 0;
    }

    public boolean isSampled() {
        return sampled;
    }

    /** The value below which this many per cent of the cells lie; NaN if there are none. */
    public double percentile(double percent) {
        return isEmpty() ? Double.NaN : sorted[(int) Math.round(percent / 100 * (sorted.length - 1))];
    }

    public double percentAbove(double limit) {
        return 100.0 * Arrays.stream(sorted).filter(value -> value > limit).count() / sorted.length;
    }
}
