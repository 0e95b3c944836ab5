package org.tiltmap.desktop.explore;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.desktop.model.whatif.Distribution;
import org.tiltmap.desktop.model.whatif.WhatIfPricing;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Layer;

/**
 * Summary statistics for a run without regions.
 *
 * @param distributions of the summary layers that the run has
 * @param limited whether rules exclude some of its land
 */
record Overview(Map<Layer, Distribution> distributions, boolean limited, Scenario scenario, boolean whatIf) {
    private static final List<Layer> LAYERS = List.of(
            Catalogue.TILT,
            Catalogue.YIELD,
            Catalogue.NPV,
            Catalogue.BREAK_EVEN,
            Catalogue.BEST,
            Catalogue.SHADE,
            Catalogue.SLOPE);

    /** Reads the layers coarsely. */
    static Overview of(WhatIfPricing pricing, Scenario scenario) {
        Map<Layer, Distribution> distributions = new LinkedHashMap<>();
        LAYERS.stream()
                .filter(layer ->
                        pricing.layers().contains(layer) && !(pricing.isStale(layer) && pricing.differs(scenario)))
                .forEach(layer -> distributions.put(layer, new Distribution(pricing, layer, scenario)));
        return new Overview(distributions, pricing.data().compares(), scenario, pricing.differs(scenario));
    }

    Optional<Distribution> distribution(Layer layer) {
        return Optional.ofNullable(distributions.get(layer));
    }

    double median(Layer layer) {
        return distribution(layer).map(known -> known.percentile(50)).orElse(Double.NaN);
    }
}
