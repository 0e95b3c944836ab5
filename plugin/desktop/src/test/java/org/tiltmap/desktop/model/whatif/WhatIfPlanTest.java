package org.tiltmap.desktop.model.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tiltmap.core.scenario.PlanKeys;
import org.tiltmap.core.scenario.Preset;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.Notices;
import org.tiltmap.desktop.model.request.RunRequest;
import org.tiltmap.desktop.model.run.RunData;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.compute.plants.Plan;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.store.MapSpec;
import org.tiltmap.layers.store.RunKind;
import org.tiltmap.layers.store.SitingFiles;
import org.tiltmap.layers.store.StoredRun;
import org.tiltmap.layers.support.Progress;

class WhatIfPlanTest {
    @TempDir
    Path folder;

    @Test
    void theSlidersGiveThePlanThatANewRunWould() throws IOException {
        Scenario stored = Preset.GROUND
                .scenario()
                .with("array.ground=level")
                .with("system.snow=none")
                .with("plan.target=50MW")
                .with("plan.others=2")
                .with("plant.max_area=40");
        try (RunData data = RunData.open(plan(stored, "stored"), null, new Notices());
                WhatIfPricing pricing = new WhatIfPricing(data)) {
            for (Scenario moved : List.of(
                    stored.with("plan.target=20MW"),
                    stored.with("plan.target=200MW").with("finance.capex_1ax=2000"))) {
                Plan shown = new WhatIfPlan(pricing).under(moved, Progress.SILENT);
                Plan made = StoredRun.read(plan(moved, moved.text(PlanKeys.TARGET)))
                        .plan()
                        .orElseThrow();
                assertThat(shown.outcome()).isEqualTo(Plan.Outcome.MET);
                assertThat(shown.chosen())
                        .map(plant -> plant.site().place())
                        .isEqualTo(made.chosen().stream()
                                .map(plant -> plant.site().place())
                                .toList());
                assertThat(shown.chosenFleet().npv())
                        .isCloseTo(made.chosenFleet().npv(), withinPercentage(1e-4));
            }
        }
    }

    private Path plan(Scenario scenario, String name) throws IOException {
        Path region = Files.writeString(
                folder.resolve("ward.geojson"),
                "{\"type\":\"Feature\",\"properties\":{\"name\":\"Ward\"},\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[[[3,30],[3.03,30],[3.03,30.03],[3,30.03],[3,30]]]}}");
        SitingFiles siting = new SitingFiles(region, null, TableOptions.DEFAULT, List.of(), RunKind.PLAN);
        new RunRequest(
                        new MapSpec(null, "0.001deg", null, "builtin", List.of(Catalogue.YIELD), siting),
                        scenario,
                        null,
                        folder.resolve(name))
                .run(stage -> Progress.SILENT, new Notices());
        return folder.resolve(name);
    }
}
