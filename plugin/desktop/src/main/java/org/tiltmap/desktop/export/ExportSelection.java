package org.tiltmap.desktop.export;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.desktop.map.MapImage;
import org.tiltmap.desktop.model.place.SiteSet;
import org.tiltmap.desktop.model.whatif.WhatIfPricing;
import org.tiltmap.layers.catalogue.Layer;

/**
 * What is displayed when the user asks to export.
 *
 * @param sliders the run's scenario as the sliders have changed it
 */
public record ExportSelection(
        WhatIfPricing pricing,
        Scenario sliders,
        Layer layer,
        @Nullable SiteSet sites,
        @Nullable Path sitesFile,
        MapImage mapImage) {}
