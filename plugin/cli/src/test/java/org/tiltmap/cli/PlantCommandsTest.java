package org.tiltmap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.YieldKeys;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.format.table.Row;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.input.scenario.ScenarioJson;
import org.tiltmap.testing.Outside;

/** The plant model through the commands. */
class PlantCommandsTest {
    @TempDir
    Path folder;

    @Test
    void aPresetIsOverruledByTheFileAndByAssignments() throws IOException {
        Path file = Files.writeString(
                folder.resolve("own.json"), "{\"array.gcr\": 0.5, \"preset\": \"argentina\", \"finance.years\": 12}");
        String printed = Cli.ok("scenario", "--preset", "ground", "--scenario", file, "--set", "system.dc_ac=1.2")
                .out();
        Scenario scenario = ScenarioJson.parse("printed", printed);
        assertThat(Stream.of(YieldKeys.GCR_1AX, YieldKeys.GCR, YieldKeys.DC_AC, MoneyKeys.YEARS, MoneyKeys.DISCOUNT)
                        .map(scenario::text))
                .containsExactly("0.33", "0.5", "1.2", "12", "8");
        assertThat(Cli.run("scenario", "--preset", "grund").err()).contains("ground, roof, argentina");
    }

    @Test
    void aSitesOwnAnglesAndAlbedoActLikeTheKeys() throws IOException {
        String albedos = IntStream.rangeClosed(1, 12)
                .mapToObj(month -> Text.format(",albedo_%02d", month))
                .collect(Collectors.joining());
        Path own = Files.writeString(
                folder.resolve("own.csv"),
                "lat,lon,array_tilt,array_azimuth" + albedos + "\n40,-4,60,135" + ",0.5".repeat(12)
                        + "\n40,-4,,east-west" + ",".repeat(12) + "\n");
        Path plain = Files.writeString(folder.resolve("plain.csv"), "lat,lon,tilt\n40,-4,5\n");
        Cli.ok(
                "sites",
                own,
                "--set",
                "array.tilt=10",
                "--report",
                folder.resolve("own.html"),
                "--out",
                folder.resolve("a.csv"));
        Cli.ok(
                "sites",
                plain,
                "--set",
                "array.tilt=60",
                "--set",
                "array.azimuth=135",
                "--set",
                "sky.albedo=0.5",
                "--out",
                folder.resolve("b.csv"));
        Table results = Cli.table(folder.resolve("a.csv"));
        assertThat(Cli.column(results, "tilt")).containsExactly(60, 10);
        assertThat(Cli.column(results, "azimuth")).containsExactly(135, 90);
        assertThat(Cli.column(results, "yield")[0])
                .isEqualTo(Cli.column(Cli.table(folder.resolve("b.csv")), "yield")[0]);
        assertThat(folder.resolve("own.html"))
                .content(StandardCharsets.UTF_8)
                .contains("Where the energy goes", "\u221214.0 %");
        Cli bad = Cli.run(
                "sites", Files.writeString(own, "lat,lon,array_tilt\n40,-4,120\n"), "--out", folder.resolve("c.csv"));
        assertThat(bad.exit()).isEqualTo(2);
        assertThat(bad.err()).contains("own.csv row", "120", "0 to 90");
    }

    @Test
    void levelRowsOnASlopeAndUncountedSnowAreAnnounced() throws IOException {
        Path dem = Cli.sample("jacksboro.tif");
        String box = "-84.3,36.2,-84.28,36.22";
        assertThat(Cli.ok(
                                "map",
                                "--dem",
                                dem,
                                "--bbox",
                                box,
                                "--layers",
                                "yield",
                                "--set",
                                "array.gcr=0.4",
                                "--out",
                                folder.resolve("map"))
                        .err())
                .contains("array.ground=follow");
        Path cold = Files.writeString(folder.resolve("cold.csv"), "lat,lon\n47,-92\n");
        assertThat(Cli.ok("sites", cold, "--out", folder.resolve("a.csv")).err())
                .contains("system.snow=estimate");
        assertThat(Cli.ok("sites", cold, "--preset", "ground", "--out", folder.resolve("b.csv"))
                        .err())
                .doesNotContain("system.snow");
    }

    @Test
    void trackScoresThePlantThatSitesComputes() throws IOException {
        Path site = Files.writeString(folder.resolve("site.csv"), "lat,lon,alt\n47,-92,300\n");
        Cli.ok("sites", site, "--preset", "ground", "--out", folder.resolve("a.csv"));
        Cli.ok("track", site, "--preset", "ground", "--out", folder.resolve("track"));
        Table layers = Cli.table(folder.resolve("a.csv"));
        double[] cases = Cli.column(Cli.table(folder.resolve("track/strategies.csv")), "yield");
        assertThat(cases[9]).isCloseTo(Cli.column(layers, "yield")[0], withinPercentage(1));
        assertThat(cases[10]).isCloseTo(Cli.column(layers, "yield_1ax")[0], withinPercentage(1));
        assertThat(cases[5]).isCloseTo(Cli.column(layers, "yield_2ax")[0], withinPercentage(1));
    }

    @Test
    void aUtilityPlantIsNearPvWatts() throws IOException {
        Table plants = Cli.table(Outside.data("reference/plants.csv"));
        Row madrid = plants.rows().stream()
                .filter(row -> row.cells().get(0).text().contains("Madrid"))
                .findFirst()
                .orElseThrow();
        Path weather = Outside.data("weather/years/"
                + madrid.cells().get(plants.names().indexOf("ref_file")).text());
        Path site = Files.writeString(folder.resolve("site.csv"), "lat,lon,weather\n40.45,-3.55," + weather + "\n");
        Cli.ok("sites", site, "--preset", "ground", "--set", "system.snow=none", "--out", folder.resolve("a.csv"));
        for (String layer : List.of("yield", "1ax")) {
            assertThat(Cli.column(Cli.table(folder.resolve("a.csv")), layer.equals("yield") ? layer : "yield_1ax")[0])
                    .isCloseTo(
                            madrid.cells()
                                    .get(plants.names().indexOf("ref_" + layer))
                                    .number(),
                            withinPercentage(2));
        }
    }
}
