package org.tiltmap.desktop.model.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.Notices;
import org.tiltmap.desktop.model.export.Exporter;
import org.tiltmap.desktop.model.whatif.WhatIfPricing;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.run.MapEngine;
import org.tiltmap.layers.run.MapPipeline;
import org.tiltmap.layers.store.BlockSize;
import org.tiltmap.layers.store.MapSpec;
import org.tiltmap.layers.store.SitingFiles;
import org.tiltmap.layers.support.Progress;
import org.tiltmap.layers.support.files.OutputTarget;
import org.tiltmap.testing.Ridges;
import org.tiltmap.testing.Runs;

class BlockRunTest {
    @Test
    void aRunInBlocksIsShownAndExportedLikeAPlainOne(@TempDir Path folder) throws IOException {
        MapSpec spec = Runs.spec(Ridges.write(folder.resolve("dem.tif"), 300, 70, 300), "slope", SitingFiles.NONE);
        Path plain = Runs.map(folder.resolve("plain"), spec).resolve("slope.tif");
        MapPipeline.runOn(
                new MapEngine(null, new BlockSize(256)),
                spec,
                Scenario.DEFAULT,
                new OutputTarget(folder.resolve("blocks"), false),
                Runs.context(1));
        try (RunData data = FinishedRuns.open(folder.resolve("blocks"));
                WhatIfPricing pricing = new WhatIfPricing(data)) {
            assertThat(Arrays.mismatch(data.values(Catalogue.SLOPE).read(1, data.extent()), Runs.values(plain)))
                    .isEqualTo(-1);
            new Exporter(pricing, data.run().scenario(), Progress.SILENT, new Notices())
                    .layer(Catalogue.SLOPE, folder.resolve("exported.tif"));
            assertThat(folder.resolve("exported.tif")).hasSameBinaryContentAs(plain);
        }
    }
}
