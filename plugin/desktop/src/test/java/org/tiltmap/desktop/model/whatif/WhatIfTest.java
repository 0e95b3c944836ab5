package org.tiltmap.desktop.model.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.desktop.model.export.ExportKind;
import org.tiltmap.desktop.model.export.Exporter;
import org.tiltmap.desktop.model.run.CellValues;
import org.tiltmap.desktop.model.run.FinishedRuns;
import org.tiltmap.desktop.model.run.RunData;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.export.ExportForm;
import org.tiltmap.layers.export.ExportSpec;
import org.tiltmap.layers.format.raster.GeoKeys;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.format.raster.tiff.GeoTiffOutput;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.format.vector.Tables;
import org.tiltmap.layers.input.scenario.ScenarioJson;
import org.tiltmap.layers.run.ExportPipeline;
import org.tiltmap.layers.store.SitingFiles;
import org.tiltmap.layers.store.StoredRun;
import org.tiltmap.layers.support.Progress;
import org.tiltmap.layers.support.files.OutputTarget;
import org.tiltmap.testing.Outside;
import org.tiltmap.testing.Ridges;
import org.tiltmap.testing.Runs;

class WhatIfTest {
    private static final Map<WhatIfParameter, String> MOVED = Map.of(
            WhatIfParameter.PRICE,
            "0.11",
            WhatIfParameter.CAPEX,
            "560",
            WhatIfParameter.DISCOUNT,
            "4.5",
            WhatIfParameter.CARBON,
            "0.3");

    @TempDir
    static Path folder;

    private static Path dem;
    private static SitingFiles wards;
    private static Path map;

    @BeforeAll
    static void mapOnce() throws IOException {
        dem = Ridges.write(folder.resolve("ridges.tif"), 300, 120, 400);
        Path towns = Files.writeString(folder.resolve("towns.csv"), "lat,lon\n46.93,13.73\n");
        wards = Runs.wards(folder.resolve("wards.geojson"), towns + ":600");
        map = Runs.map(
                folder.resolve("map"),
                Runs.spec(dem, "default", wards),
                "tracker.drive=0.1",
                "limit.slope=18",
                "terrain.directions=8",
                "candidates.count=0");
        Grid grid;
        try (RunData data = FinishedRuns.open(map)) {
            grid = data.grid();
        }
        try (GeoTiffOutput tiff =
                new GeoTiffOutput(folder.resolve("costs.tif"), grid, GeoKeys.of(grid.crs()), List.of("capex"), "")) {
            for (Window square : grid.extent().squares(GeoTiffOutput.TILE)) {
                Window tile = square.intersection(grid.extent());
                float[] costs = tile.nodataArray();
                for (int cell = 0; cell < costs.length / 2; cell++) {
                    costs[cell] = 400 + 2 * (tile.column() + cell % tile.width());
                }
                tiff.write(0, tile, GeoTiffOutput.encode(tile, costs));
            }
            tiff.finish();
        }
    }

    /** The formula of the manual, summed year by year. */
    private static double npv(double yieldKwh, double capex, double opex) {
        return -capex
                + IntStream.rangeClosed(1, 25)
                        .mapToDouble(
                                year -> (yieldKwh * Math.pow(0.995, year - 1.0) * 0.11 - opex) / Math.pow(1.045, year))
                        .sum();
    }

    @Test
    void cellsFollowTheClosedForm() {
        try (RunData data = FinishedRuns.open(map);
                WhatIfPricing pricing = new WhatIfPricing(data)) {
            Scenario moved = WhatIfParameter.applyTo(data.run().scenario(), MOVED, true);
            Function<String, float[]> priced = name ->
                    pricing.pricedLayer(Catalogue.named(name), moved).values().read(1, data.extent());
            float[] fixed = Runs.values(map.resolve("yield.tif"));
            float[] oneAxis = Runs.values(map.resolve("yield_1ax.tif"));
            float[] twoAxes = Runs.values(map.resolve("yield_2ax.tif"));
            float[] npv = priced.apply("npv");
            float[] co2 = priced.apply("co2");
            float[] best = priced.apply("best");
            int[] cells = IntStream.range(0, fixed.length)
                    .filter(cell -> cell % 37 == 0 && !Float.isNaN(fixed[cell]))
                    .toArray();
            assertThat(cells).hasSizeGreaterThan(400);
            for (int cell : cells) {
                // Trackers' costs fall in step, to four fifths.
                List<Double> each =
                        List.of(npv(fixed[cell], 560, 13), npv(oneAxis[cell], 644, 15), npv(twoAxes[cell], 840, 22));
                assertThat((double) npv[cell]).isCloseTo(each.get(0), within(0.05));
                assertThat(co2[cell]).isCloseTo(0.3f * fixed[cell], within(0.02f));
                assertThat(best[cell]).isEqualTo(1 + each.indexOf(Collections.max(each)));
            }
            assertThat(IntStream.of(cells).map(cell -> (int) best[cell]).distinct())
                    .hasSizeGreaterThan(1);
        }
    }

    @Test
    void aParameterKnowsWhichLayersItChanges() {
        try (RunData data = FinishedRuns.open(map);
                WhatIfPricing pricing = new WhatIfPricing(data)) {
            Scenario stored = data.run().scenario();
            Map<WhatIfParameter, String> far = Map.of(
                    WhatIfParameter.PRICE,
                    "0.5",
                    WhatIfParameter.CAPEX,
                    "100",
                    WhatIfParameter.DISCOUNT,
                    "0",
                    WhatIfParameter.CARBON,
                    "0.3");
            Window part = new Window(100, 40, 30, 30);
            far.forEach((parameter, text) -> pricing.layers().forEach(layer -> {
                Scenario moved = WhatIfParameter.applyTo(stored, Map.of(parameter, text), true);
                float[] before = pricing.pricedLayer(layer, stored).values().read(1, part);
                float[] after = pricing.pricedLayer(layer, moved).values().read(1, part);
                boolean changed = IntStream.range(0, before.length)
                        .anyMatch(cell -> Math.abs(after[cell] - before[cell]) > 0.01 * Math.abs(before[cell]) + 0.001);
                assertThat(parameter.affects(layer))
                        .as("%s on %s", parameter, layer.name())
                        .isEqualTo(changed);
            }));
        }
    }

    @Test
    void aDistributionIsOfTheSuitableCellsAtTheSlidersPrices() {
        try (RunData data = FinishedRuns.open(map);
                WhatIfPricing pricing = new WhatIfPricing(data)) {
            float[] yields = Runs.values(map.resolve("yield.tif"));
            float[] suitable = Runs.values(map.resolve("suitable.tif"));
            double[] values = IntStream.range(0, yields.length)
                    .filter(cell -> suitable[cell] == 1)
                    .mapToDouble(cell -> npv(yields[cell], 560, 13))
                    .sorted()
                    .toArray();
            Distribution npv = new Distribution(
                    pricing,
                    Catalogue.named("npv"),
                    WhatIfParameter.applyTo(data.run().scenario(), MOVED, true));
            assertThat(npv.percentile(50)).isCloseTo(values[values.length / 2], withinPercentage(0.3));
            assertThat(npv.percentAbove(values[values.length / 4])).isCloseTo(75, within(2.0));
            int width = data.extent().width();
            assertThat(IntStream.range(0, suitable.length).filter(cell -> cell % 11 == 0))
                    .anyMatch(cell -> suitable[cell] == 0)
                    .allMatch(cell -> pricing.isExcluded(cell % width, cell / width) == (suitable[cell] == 0));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "rank.by=npv, false",
        "local.price=tariff local.carbon=co2 land.mounting=one-axis rank.by=total-npv, false",
        "local.capex=costs.tif local.price=tariff, true",
        "land.mounting=best, true",
        "rank.by=score, true"
    })
    void layersAndRanksAreThoseOfCompare(String assignments, boolean everyCell, @TempDir Path work) {
        Scenario stored = StoredRun.read(map).scenario();
        for (String assignment : assignments.split(" ")) {
            stored = stored.with(
                    assignment.replace("costs.tif", folder.resolve("costs.tif").toString()));
        }
        try (RunData data = FinishedRuns.open(Runs.compare(map, work.resolve("stored"), wards, stored));
                WhatIfPricing pricing = new WhatIfPricing(data)) {
            Scenario moved = WhatIfParameter.applyTo(data.run().scenario(), MOVED, true);
            Path expected = Runs.compare(map, work.resolve("expected"), wards, moved);
            for (String name : List.of("npv", "npv_1ax", "npv_2ax", "co2", "best", "breakeven")) {
                CellValues field =
                        pricing.pricedLayer(Catalogue.named(name), moved).values();
                float[] values = Runs.values(expected.resolve(name + ".tif"));
                assertThat(Arrays.mismatch(field.read(1, data.extent()), values))
                        .as(name)
                        .isEqualTo(-1);
                assertThat(field.read(4, new Window(20, 10, 1, 1)))
                        .containsExactly(values[40 * 300 + 80])
                        .doesNotContain(Float.NaN);
            }
            assertThat(pricing.economics(moved, 80, 40)
                            .fixed()
                            .npv(data.values(Catalogue.named("yield")).at(80, 40)))
                    .isCloseTo(Runs.values(expected.resolve("npv.tif"))[40 * 300 + 80], within(0.05));
            WhatIfRanking ranking = new WhatIfRanking(pricing);
            assertThat(ranking.needsEveryCell(moved)).isEqualTo(everyCell);
            assertRanks(ranking.under(moved, Progress.SILENT), expected);
            assertRanks(
                    ranking.under(data.run().scenario(), Progress.SILENT),
                    data.run().folder());
        }
    }

    private static void assertRanks(List<RankedRegion> ranked, Path expected) {
        Table table = Tables.read(expected.resolve("regions.csv"), TableOptions.DEFAULT, new Notices());
        assertThat(ranked).map(RankedRegion::name).containsExactly("Ward 0", "Ward 1", "Ward 2", "Ward 3");
        for (RankedRegion region : ranked) {
            Map.of(
                            "rank", (double) region.standing().rank(),
                            "rank_from", (double) region.standing().from(),
                            "rank_to", (double) region.standing().to(),
                            "npv_kwp", region.npvPerKwp(),
                            "npv_total", region.npv(),
                            "mwp", region.mwp(),
                            "gwh_yr", region.gwhPerYear(),
                            "co2_kt_yr", region.co2KtPerYear(),
                            "even_price", region.breakEvenPrice())
                    .forEach((name, value) -> assertThat(value)
                            .as("%s of %s", name, region.name())
                            .isCloseTo(
                                    table.rows()
                                            .get(region.region())
                                            .cells()
                                            .get(table.names().indexOf(name))
                                            .number(),
                                    withinPercentage(0.01)));
        }
    }

    @Test
    void aSliderMovedBackChangesNothing() {
        assertThat(WhatIfParameter.assignments(
                        Scenario.DEFAULT,
                        WhatIfParameter.applyTo(Scenario.DEFAULT, Map.of(WhatIfParameter.CAPEX, "700.0"), true)))
                .isEmpty();
        assertThat(WhatIfParameter.assignments(
                        Scenario.DEFAULT,
                        WhatIfParameter.applyTo(Scenario.DEFAULT, Map.of(WhatIfParameter.CAPEX, "600"), false)))
                .containsExactly("finance.capex=600");
    }

    @Test
    void aChangedExclusionIsRefusedAndMovedRegionsAreNot(@TempDir Path work) throws IOException {
        Path park = Files.writeString(work.resolve("park.csv"), "lat,lon\n46.93,13.75\n");
        SitingFiles siting = Runs.wards(work.resolve("wards.geojson"), park + ":500");
        Path run = Runs.compare(
                map, work.resolve("run"), siting, StoredRun.read(map).scenario().with("land.mounting=best"));
        Scenario moved = WhatIfParameter.applyTo(StoredRun.read(run).scenario(), MOVED, true);
        Path expected = Runs.compare(map, work.resolve("expected"), siting, moved);
        Files.delete(siting.regions());
        try (RunData data = FinishedRuns.open(run)) {
            assertRanks(new WhatIfRanking(new WhatIfPricing(data)).under(moved, Progress.SILENT), expected);
            Files.writeString(park, "lat,lon\n46.93,13.7\n");
            assertThatThrownBy(() -> new WhatIfRanking(new WhatIfPricing(data)).under(moved, Progress.SILENT))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("park.csv has changed");
        }
    }

    @Test
    void aComparisonWhoseMapWasReplacedShowsOnlyItsOwnLayers(@TempDir Path work) {
        Path source = Runs.map(
                work.resolve("map"),
                Runs.spec(dem, "yield", SitingFiles.NONE),
                "terrain.distance=0",
                "candidates.count=0");
        Path run = Runs.compare(
                source, work.resolve("run"), wards, StoredRun.read(source).scenario());
        try (RunData data = FinishedRuns.open(run)) {
            WhatIfPricing pricing = new WhatIfPricing(data);
            assertThat(pricing.layers())
                    .map(Layer::name)
                    .contains("yield", "payback")
                    .doesNotContain("best");
            Runs.map(
                    source,
                    Runs.spec(dem, "yield", SitingFiles.NONE),
                    "terrain.distance=0",
                    "candidates.count=0",
                    "system.losses=20");
            Exporter exporter = new Exporter(pricing, data.run().scenario(), Progress.SILENT, new Notices());
            assertThatThrownBy(() -> exporter.layer(Catalogue.named("yield"), work.resolve("yield.tif")))
                    .hasMessageContaining("has been replaced");
        }
        try (RunData data = FinishedRuns.open(run)) {
            assertThat(new WhatIfPricing(data).isPossible()).isFalse();
            assertThat(data.notices().all()).singleElement().asString().contains("has been replaced");
        }
    }

    @Test
    void exportsHoldTheValuesThatTheyName(@TempDir Path work) throws IOException {
        try (RunData data = FinishedRuns.open(map);
                WhatIfPricing pricing = new WhatIfPricing(data)) {
            Scenario moved =
                    WhatIfParameter.applyTo(data.run().scenario(), Map.of(WhatIfParameter.PRICE, "0.11"), true);
            Path expected = Runs.compare(map, work.resolve("expected"), wards, moved);
            Exporter sliders = new Exporter(pricing, moved, Progress.SILENT, new Notices());
            Exporter stored = new Exporter(pricing, data.run().scenario(), Progress.SILENT, new Notices());
            for (String name : List.of("npv", "score")) {
                sliders.layer(Catalogue.named(name), work.resolve("moved.tif"));
                assertThat(Arrays.mismatch(
                                Runs.values(work.resolve("moved.tif")), Runs.values(expected.resolve(name + ".tif"))))
                        .isEqualTo(-1);
            }
            ExportSpec means = new ExportSpec(ExportForm.CELLS, "500m", null, null, "input");
            sliders.shapes(Catalogue.select("npv,score"), means, work.resolve("moved.geojson"));
            ExportPipeline.run(
                    StoredRun.read(expected),
                    "npv,score",
                    means,
                    new OutputTarget(work.resolve("expected.geojson"), false),
                    Progress.SILENT,
                    new Notices());
            assertThat(work.resolve("moved.geojson")).hasSameBinaryContentAs(work.resolve("expected.geojson"));
            assertThat(work.resolve("moved.fields.csv")).content().contains("what if finance.price=0.11");
            stored.layer(Catalogue.named("npv"), work.resolve("stored.tif"));
            assertThat(work.resolve("stored.tif")).hasSameBinaryContentAs(map.resolve("npv.tif"));
            sliders.regions(work.resolve("moved.csv"), null);
            List<String> lines = Files.readAllLines(expected.resolve("regions.csv"));
            assertThat(Files.readAllLines(work.resolve("moved.csv")))
                    .startsWith(lines.get(0) + ",what_if", lines.get(1) + ",finance.price=0.11");
            sliders.report(work.resolve("moved.html"));
            assertThat(work.resolve("moved.html")).content().contains("0.11 USD/kWh");
            sliders.scenario(work.resolve("moved.json"));
            assertThat(WhatIfParameter.assignments(
                            data.run().scenario(), ScenarioJson.read(work.resolve("moved.json"), new Notices())))
                    .containsExactly("finance.price=0.11");
            stored.regions(work.resolve("stored.shp"), null);
            assertThat(Outside.run("ogrinfo", "-al", "-so", work.resolve("stored.shp")))
                    .contains("Feature Count: 4", "npv_kwp")
                    .doesNotContain("what_if");
        }
    }

    @Test
    void anExportListsWhatItWouldReplaceAndProtectsTheRun(@TempDir Path work) throws IOException {
        try (RunData data = FinishedRuns.open(map)) {
            Exporter exporter =
                    new Exporter(new WhatIfPricing(data), data.run().scenario(), Progress.SILENT, new Notices());
            Path table = Files.writeString(work.resolve("wards.dbf"), "mine");
            assertThat(exporter.replaced(ExportKind.REGIONS, work.resolve("wards.shp"), null))
                    .containsExactly(table);
            assertThat(exporter.replaced(ExportKind.REGIONS, work.resolve("wards.gpkg"), null))
                    .isEmpty();
            Map.of(
                            ExportKind.LAYER,
                            map.resolve("npv.tif"),
                            ExportKind.REGIONS,
                            wards.regions(),
                            ExportKind.SCENARIO,
                            map.resolve("run.json"))
                    .forEach((item, own) -> assertThatThrownBy(() -> exporter.replaced(item, own, null))
                            .hasMessageContaining("belongs to this run"));
            assertThatThrownBy(() -> exporter.replaced(ExportKind.PICTURE, work.resolve("map.jpg"), null))
                    .hasMessageContaining(".png");
        }
    }
}
