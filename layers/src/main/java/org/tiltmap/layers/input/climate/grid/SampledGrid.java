package org.tiltmap.layers.input.climate.grid;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.support.Place;

/**
 * The part of a series that a run needs, in memory and ready to sample.
 *
 * @param probes a few hundred places in the extent that have values, for judging units
 * @param cellM the size of the cells as held
 */
record SampledGrid(Sampler sampler, List<Probe> probes, double cellM) {
    /** A value for each period and then those that the reader's rule added, or null where there is no data. */
    @FunctionalInterface
    interface Sampler {
        double @Nullable [] at(Place place);
    }

    record Probe(Place place, double[] values) {}

    double @Nullable [] at(Place place) {
        return sampler.at(place);
    }

    /** The value below which a fraction of the probes lie. */
    double quantile(double share, ToDoubleFunction<Probe> measure) {
        double[] sorted = probes.stream().mapToDouble(measure).sorted().toArray();
        return sorted[(int) Math.round(share * (sorted.length - 1))];
    }
}
