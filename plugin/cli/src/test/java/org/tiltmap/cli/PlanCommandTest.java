package org.tiltmap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tiltmap.layers.compute.plants.Plan;
import org.tiltmap.layers.compute.plants.Plant;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.store.StoredRun;

class PlanCommandTest {
    @TempDir
    static Path folder;

    private static Path plan;

    /** Two level regions in cells of 50 m, more than a tile wide, with a line to their east. */
    private static Cli plan(Path out, Object... more) {
        Object[] flags = {
            "plan",
            "--regions",
            folder.resolve("two.geojson"),
            "--cell-size",
            "50m",
            "--grid",
            folder.resolve("line.geojson"),
            "--layers",
            "yield",
            "--set",
            "array.ground=level",
            "--set",
            "system.snow=none",
            "--out",
            out
        };
        return Cli.ok(Stream.concat(Stream.of(flags), Stream.of(more)).toArray());
    }

    @BeforeAll
    static void makeAPlan() throws IOException {
        Files.writeString(folder.resolve("two.geojson"), """
    {"type":"FeatureCollection","features":[
    {"type":"Feature","properties":{"name":"West"},"geometry":{"type":"Polygon","coordinates":[[[3,30],[3.08,30],[3.09,30.02],[3,30.02],[3,30]]]}},
    {"type":"Feature","properties":{"name":"East"},"geometry":{"type":"Polygon","coordinates":[[[3.08,30],[3.16,30],[3.16,30.02],[3.09,30.02],[3.08,30]]]}}]}""");
        Files.writeString(folder.resolve("line.geojson"), """
    {"type":"Feature","properties":{},"geometry":{"type":"LineString","coordinates":[[3.17,29.9],[3.17,30.1]]}}""");
        plan = folder.resolve("plan");
        assertThat(plan(plan, "--target", "300MW", "--threads", "1").out()).contains("300 MWp is met");
    }

    private static Plan stored(Path run) {
        return StoredRun.read(run).plan().orElseThrow();
    }

    @Test
    void thePlantsNearestTheLineAreChosenWithinTheirRegion() {
        List<Plant> chosen = stored(plan).chosen();
        double mwp = chosen.stream().mapToDouble(Plant::mwp).sum();
        assertThat(chosen).extracting(Plant::region).containsOnly("East");
        assertThat(mwp).isBetween(300.0, 300 + chosen.get(chosen.size() - 1).mwp());
        Table regions = Cli.table(plan.resolve("regions.gpkg"));
        assertThat(Cli.column(regions, "chosen_mwp")).containsExactly(new double[] {0, mwp}, within(0.01));
        assertThat(stored(plan).plants()).allSatisfy(plant -> {
            assertThat(regions.rows()
                            .get(plant.site().regionRow())
                            .geometry()
                            .buffer(1e-7)
                            .covers(plant.site().outline()))
                    .isTrue();
            // A degree of longitude at 30 degrees north is 96.49 km.
            assertThat(plant.site().gridKm())
                    .isCloseTo(
                            96.49
                                    * (3.17
                                            - plant.site()
                                                    .outline()
                                                    .getEnvelopeInternal()
                                                    .getMaxX()),
                            within(0.06));
            assertThat(plant.capex())
                    .isCloseTo(
                            plant.mwp() * (1000 * plant.mounting().defaultCapexPerKwp + 14_000)
                                    + 240_000 * plant.site().gridKm(),
                            withinPercentage(1e-6));
        });
    }

    @Test
    void threadsChangeNothingAndAPlanReplacesItsOwnFolder() throws IOException {
        byte[] first = Files.readAllBytes(plan.resolve("layers/plan.json"));
        plan(plan, "--scenario", plan.resolve("run.json"), "--threads", "3");
        assertThat(plan.resolve("layers/plan.json")).hasBinaryContent(first);
        assertThat(plan.resolve("layers/grid_km.tif")).exists();
        assertThat(plan.resolve("yield.tif")).doesNotExist();
    }

    @Test
    void compareHoldsEachRegionToItsMostAndSaysWhenTheLandIsTooSmall() {
        Path capped = folder.resolve("capped");
        assertThat(Cli.ok("compare", plan, "--target", "500MW", "--set", "plan.region_max=200", "--out", capped)
                        .out())
                .contains("is missed by");
        for (double mwp : Cli.column(Cli.table(capped.resolve("regions.csv")), "chosen_mwp")) {
            assertThat(mwp).isBetween(150.0, 200.0);
        }
        Path large = folder.resolve("large");
        assertThat(Cli.ok("compare", capped, "--target", "50TWh", "--set", "plan.region_max=none", "--out", large)
                        .out())
                .contains("The land cannot meet");
        assertThat(stored(large).plants()).allMatch(Plant::chosen);
    }

    @Test
    void aCellLargerThanAPlantIsASearchZone() {
        Path zones = folder.resolve("zones");
        Cli run = Cli.ok(
                "plan",
                "--regions",
                Cli.sample("algeria-provinces.gpkg"),
                "--cell-size",
                "200km",
                "--climate",
                "clear-sky",
                "--set",
                "array.ground=level",
                "--set",
                "system.snow=none",
                "--set",
                "plan.others=5",
                "--out",
                zones);
        assertThat(run.err()).contains("search zone", "Connection to the grid is not counted");
        assertThat(stored(zones).plants())
                .hasSize(5)
                .allMatch(plant -> plant.site().searchZone() && plant.site().areaHa() == 200 && !plant.chosen());
    }
}
