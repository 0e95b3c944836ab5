package org.tiltmap.desktop.model.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.desktop.model.export.CommandText;
import org.tiltmap.desktop.model.run.FinishedRuns;
import org.tiltmap.desktop.model.run.RunData;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.store.MapSpec;
import org.tiltmap.layers.store.SitingFiles;
import org.tiltmap.layers.support.Progress;
import org.tiltmap.testing.Runs;

class NamedAreaRunTest {
    @Test
    void reopensWithItsRegionsAndItsCountrysCarbon(@TempDir Path folder) {
        MapSpec spec = new MapSpec(
                null, "10km", null, "builtin", Catalogue.select("yield,co2"), SitingFiles.NONE.withArea("Rwanda"));
        try (RunData data = FinishedRuns.open(Runs.map(folder.resolve("run"), spec, "carbon.grid=country"));
                WhatIfPricing pricing = new WhatIfPricing(data)) {
            Scenario stored = data.run().scenario();
            assertThat(CommandText.arguments(data, stored))
                    .containsSequence("--area", "Rwanda")
                    .contains("carbon.grid=country");

            WhatIfRanking ranking = new WhatIfRanking(pricing);
            double own = ranking.under(stored, Progress.SILENT).get(0).co2KtPerYear();
            Scenario dearer = WhatIfParameter.applyTo(
                    stored, Map.of(WhatIfParameter.PRICE, "0.1", WhatIfParameter.CARBON, "country"), true);
            assertThat(ranking.under(dearer, Progress.SILENT).get(0).co2KtPerYear())
                    .isCloseTo(own, withinPercentage(0.01));
            // Ember gives Rwanda 301.89 g/kWh.
            Scenario doubled = WhatIfParameter.applyTo(stored, Map.of(WhatIfParameter.CARBON, "0.60378"), true);
            assertThat(ranking.under(doubled, Progress.SILENT).get(0).co2KtPerYear())
                    .isCloseTo(2 * own, withinPercentage(0.01));
            assertThat(pricing.economics(dearer, 12, 10).carbon().gridKgPerKwh())
                    .isCloseTo(0.30189, within(1e-6));
        }
    }
}
