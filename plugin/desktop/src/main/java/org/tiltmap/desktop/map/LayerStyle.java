package org.tiltmap.desktop.map;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.simulation.grid.LayerRequirement;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.desktop.controls.Labels;
import org.tiltmap.desktop.model.whatif.PricedLayer;
import org.tiltmap.desktop.model.whatif.WhatIfParameter;
import org.tiltmap.desktop.model.whatif.WhatIfPricing;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.render.map.ColourScale;
import org.tiltmap.layers.store.RunKind;

/**
 * A layer with its colours.
 *
 * @param caption the prices that it shows; empty if it does not depend on prices
 * @param key what the overlay's colours mean, if they take the layer's place
 */
public record LayerStyle(
        PricedLayer pricedLayer,
        ColourScale scale,
        String caption,
        @Nullable ColourKey key) {
    /** @param colours RGB by name, in the order in which they are listed */
    public record ColourKey(String title, Map<String, Integer> colours) {}

    /** A style that leaves every cell blank, under an overlay with a key of its own. */
    public LayerStyle replacedBy(ColourKey overlay) {
        PricedLayer blank = new PricedLayer(
                pricedLayer.layer(), (step, window) -> window.nodataArray(), pricedLayer.scenario(), false);
        return new LayerStyle(blank, scale, "", overlay);
    }

    /** Reads the layer coarsely. */
    public static LayerStyle of(WhatIfPricing pricing, Layer layer, Scenario scenario) {
        Window shown = pricing.data().valueBounds();
        PricedLayer pricedLayer = pricing.pricedLayer(layer, scenario);
        ColourScale scale = pricing.data().run().kind() == RunKind.ROOFS
                ? pricedLayer.sparseScale(shown)
                : pricedLayer.scale(shown);
        boolean moved = pricing.differs(scenario);
        if (moved && pricing.canRecompute(layer) && !scale.discrete()) {
            // A scale that moved with the prices would leave the colours as they were.
            ColourScale stored =
                    pricing.pricedLayer(layer, pricing.data().run().scenario()).scale(shown);
            scale = new ColourScale(layer, Math.min(scale.low(), stored.low()), Math.max(scale.high(), stored.high()));
        }
        String caption = "";
        if (pricing.canRecompute(layer)) {
            caption = (moved ? "What if:\n" : "As stored:\n") + prices(layer, scenario);
        } else if (moved && pricing.isStale(layer)) {
            caption = "As stored: this layer does not follow the sliders.";
        }
        return new LayerStyle(pricedLayer, scale, caption, null);
    }

    /** The prices that a layer depends on, one per line. */
    private static String prices(Layer layer, Scenario scenario) {
        String prices = Labels.parameters(parameter -> parameter.affects(layer), scenario, "\n");
        if (layer.needs().contains(LayerRequirement.TRACKERS)) {
            prices += "\ntrackers " + Labels.trackerCosts(scenario) + "\u00a0"
                    + Labels.unit(WhatIfParameter.CAPEX, scenario);
        }
        if (WhatIfParameter.CAPEX.affects(layer) && scenario.get(MoneyKeys.SUBSIDY) > 0) {
            prices += "\nsubsidy " + scenario.text(MoneyKeys.SUBSIDY) + "\u00a0%";
        }
        return prices;
    }
}
