package org.tiltmap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tiltmap.layers.report.Amounts;
import org.tiltmap.layers.store.Caveat;
import org.tiltmap.layers.store.StoredRun;

/** What the reports of plans, maps and several runs say, on level land 3 km square. */
class ReportsTest {
    @TempDir
    static Path folder;

    private static Path plan;
    private static Path regions;

    @BeforeAll
    static void makePlan() throws IOException {
        String box =
                "{\"type\":\"Feature\",\"properties\":{\"name\":\"%s\"},\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[[[%2$s,30],[%3$s,30],[%3$s,30.03],[%2$s,30.03],[%2$s,30]]]}}";
        regions = Files.writeString(
                folder.resolve("wards.geojson"),
                "{\"type\":\"FeatureCollection\",\"features\":[" + box.formatted("West", "3", "3.015") + ","
                        + box.formatted("<b>East", "3.015", "3.03") + "]}");
        plan = folder.resolve("plan");
        Cli.ok(
                "plan",
                "--regions",
                regions,
                "--cell-size=0.001deg",
                "--set=array.ground=level",
                "--set=system.snow=none",
                "--target=100MW",
                "--out",
                plan);
    }

    private static String text(Path run) throws IOException {
        return Files.readString(run.resolve("report.html"))
                .replaceAll("<img[^>]*>", "")
                .replaceAll("</?strong>", "");
    }

    @Test
    void aPlanStatesItsPlaceholdersAndStoresItsWarnings() throws IOException {
        StoredRun run = StoredRun.read(plan);
        assertThat(text(plan))
                .contains(
                        "The target of 100 MWp fits",
                        Amounts.energy(run.plan().orElseThrow().chosenFleet()),
                        "At the placeholder price of 0.06 USD/kWh",
                        "Plant 1, ",
                        "&lt;b&gt;East")
                .contains(run.caveats().stream().map(Caveat::text).toList())
                .doesNotContain("<b>East", " NaN ");
        assertThat(run.caveats())
                .map(Caveat::kind)
                .containsExactly(
                        Caveat.Kind.NO_GRID,
                        Caveat.Kind.NO_EXCLUSIONS,
                        Caveat.Kind.STEEP_LAND,
                        Caveat.Kind.PLACEHOLDERS);
    }

    @Test
    void scenariosShowAMissedTargetALossAndWhatChanges() throws IOException {
        Path large =
                Files.writeString(folder.resolve("large.json"), "{\"plan.target\": \"5GW\", \"finance.price\": 0.01}");
        Path both = folder.resolve("both");
        Cli.ok("compare", plan, large, "--out", both);
        assertThat(text(both.resolve("large")))
                .contains(
                        "The land cannot meet the target of 5 GWp",
                        "At a price of 0.01 USD/kWh, every one of them loses money");
        int before = StoredRun.read(plan).plan().orElseThrow().chosen().size();
        int after = StoredRun.read(both.resolve("large"))
                .plan()
                .orElseThrow()
                .chosen()
                .size();
        assertThat(after).isGreaterThan(before);
        assertThat(text(both))
                .contains("it keeps " + before + " and drops 0. It adds " + (after - before), "(finance.price)");
        assertThat(Files.readAllLines(both.resolve("scenarios.csv")))
                .hasSize(3)
                .last()
                .asString()
                .startsWith("large," + after);
        assertThat(Cli.run("compare", plan, both.resolve("large"), "--set=finance.price=1", "--out", both)
                        .err())
                .contains("--set cannot change finished runs");
        assertThat(Cli.run("compare", plan, large, "--out", plan).err()).contains("holds a run");
    }

    @Test
    void aMapNamesNoWinnerWhereAllLoseAndSaysThatRowsAreIgnored() throws IOException {
        Path map = folder.resolve("map");
        Cli.ok(
                "map",
                "--regions",
                regions,
                "--cell-size=0.003deg",
                "--set=array.tilt=20",
                "--set=finance.price=0.01",
                "--out",
                map);
        assertThat(text(map))
                .contains(
                        "The given tilt of fixed panels is 20 degrees",
                        "None is named the best, since all lose money",
                        "ignore row shading")
                .doesNotContain("ranks first", "Best tilt");
        assertThat(Cli.run("compare", plan, map, "--out", folder.resolve("mixed"))
                        .err())
                .contains("Name only plans, or only maps");
    }
}
