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
 * What a run without regions comes to.
 *
 * @param spreads of those layers that sum a run up and that this one has
 * @param limited whether rules exclude some of its land
 */
record Overview(Map<Layer, Distribution> spreads, boolean limited, Scenario scenario, boolean whatIf) {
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
        Map<Layer, Distribution> spreads = new LinkedHashMap<>();
        LAYERS.stream()
                .filter(layer ->
                        pricing.layers().contains(layer) && !(pricing.isStale(layer) && pricing.differs(scenario)))
                .forEach(layer -> spreads.put(layer, new Distribution(pricing, layer, scenario)));
        return new Overview(spreads, pricing.atlas().compares(), scenario, pricing.differs(scenario));
    }

    Optional<Distribution> spread(Layer layer) {
        return Optional.ofNullable(spreads.get(layer));
    }
}
