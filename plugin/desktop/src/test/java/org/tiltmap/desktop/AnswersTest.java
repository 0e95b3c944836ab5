package org.tiltmap.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.Notices;
import org.tiltmap.desktop.map.LayerStyle;
import org.tiltmap.desktop.model.request.RunRequest;
import org.tiltmap.desktop.model.request.SitesFile;
import org.tiltmap.desktop.model.run.RunData;
import org.tiltmap.desktop.model.whatif.WhatIfParameter;
import org.tiltmap.desktop.model.whatif.WhatIfPricing;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.format.raster.RasterFile;
import org.tiltmap.layers.store.MapSpec;
import org.tiltmap.layers.store.SitingFiles;
import org.tiltmap.layers.support.Progress;
import org.tiltmap.testing.Outside;

/** The window's summary for runs that differ from the sample. */
class AnswersTest {
    @TempDir
    Path folder;

    private Path run(MapSpec spec, Scenario scenario, SitesFile sites) {
        Path run = folder.resolve("run");
        new RunRequest(spec, scenario, sites, run).run(stage -> Progress.SILENT, new Notices());
        return run;
    }

    private static float[] values(Path file) {
        try (RasterFile raster = RasterFile.open(file)) {
            return raster.read(0, raster.grid().extent());
        }
    }

    @Test
    void aRunWithoutRegionsIsSummarisedWithItsWarnings() throws IOException, TimeoutException {
        User.needDisplay();
        Path run = run(
                new MapSpec(
                        Outside.project("sample-data/jacksboro.tif"),
                        null,
                        "-84.29,36.32,-84.26,36.35",
                        "builtin",
                        Catalogue.select("default"),
                        SitingFiles.NONE),
                Scenario.DEFAULT
                        .with("terrain.distance", "0")
                        .with("limit.slope", "15")
                        .with("finance.currency", "DZD")
                        .with("finance.subsidy", "30"),
                null);
        float[] suitable = values(run.resolve("suitable.tif"));
        float[] npv = values(run.resolve("npv.tif"));
        double[] sorted = IntStream.range(0, npv.length)
                .filter(cell -> suitable[cell] == 1)
                .mapToDouble(cell -> npv[cell])
                .sorted()
                .toArray();
        try (User user = new User(folder)) {
            user.open(run);
            assertThat(user.figure("#typical-npv")).isCloseTo(sorted[sorted.length / 2], within(0.6));
            assertThat(user.text("#paying")).startsWith("Fixed panels pay on all of the suitable land");
            assertThat(user.text("#placeholders")).contains("running cost 13 DZD");
            assertThat(user.text("#legend-low")).startsWith("\u2264");

            user.fill("#lever-price", "0.01");
            user.keys(KeyCode.SHORTCUT, KeyCode.E);
            assertThat(user.text("#export-sliders")).contains("0.01");
            user.fill("#export-name", "mine.gpkg");
            user.click("#format-csv");
            assertThat(user.text("#export-name")).isEqualTo("mine.csv");
            user.keys(KeyCode.ESCAPE);
            user.settle();
            assertThat(user.text("#paying"))
                    .startsWith("Fixed panels pay on none of the suitable land at the sliders'");
            user.fill("#lever-discount", "0.06");
            user.keys(KeyCode.ENTER);
            user.awaitText("#lever-doubts", "means 0.06 %");

            Path plots = Files.writeString(
                    folder.resolve("plots.csv"), "name,x,y\nFar,500000,4000000\nNear,744582,4024553\n");
            user.interact(() -> user.window.dropped(List.of(plots)));
            user.awaitText("#sites-file-fault", "Coordinate system");
            user.fill("#sites-crs", "EPSG:32616");
            user.awaitText("#sites-file-hint", "2 sites");
            user.click("#sites-show");
            user.await(() -> user.find("#sites") != null);
            user.settle();
            user.interact(
                    () -> user.<TableView<?>>find("#sites").getSelectionModel().select(0));
            user.awaitText("#place-where", "36.1447\u00b0 N, 87.0000\u00b0 W");
            assertThat(user.text("#place-warning")).contains("off the map");
            assertThat(user.text("#place-terms")).contains("0.01 DZD/kWh", "30\u00a0% of the cost");
        }
    }

    @Test
    void aLegendNamesThePricesOfItsOwnLayerAndSitesAloneAreRanked() throws IOException, TimeoutException {
        User.needDisplay();
        Path towns = Files.writeString(folder.resolve("towns.csv"), "name,lat,lon\nCoast,36.7,3.1\nDesert,27.9,-0.3\n");
        Path run = run(
                new MapSpec(null, "100km", null, "builtin", Catalogue.select("default"), SitingFiles.NONE),
                Scenario.DEFAULT,
                SitesFile.of(towns));
        try (RunData data = RunData.open(run, null, new Notices());
                WhatIfPricing pricing = new WhatIfPricing(data)) {
            Scenario moved = WhatIfParameter.applyTo(Scenario.DEFAULT, Map.of(WhatIfParameter.CAPEX, "400"), false);
            assertThat(LayerStyle.of(pricing, Catalogue.named("even_1ax"), moved)
                            .caption())
                    .contains("trackers 805 and 1,050")
                    .doesNotContain("electricity price");
            assertThat(LayerStyle.of(pricing, Catalogue.named("score"), moved).caption())
                    .contains("does not follow the sliders");
        }
        try (User user = new User(folder)) {
            user.open(run);
            assertThat(user.text("#leader")).isEqualTo("Desert ranks first");
            assertThat(user.text("#paying")).contains("all of the 2 sites");
            assertThat(user.<Node>find("#regions")).isNull();
            assertThat(user.<Node>find("#open-report")).isNull();
        }
    }
}
