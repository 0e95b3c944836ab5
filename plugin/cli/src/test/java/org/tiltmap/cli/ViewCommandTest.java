package org.tiltmap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.Notices;
import org.tiltmap.desktop.model.export.CommandText;
import org.tiltmap.desktop.model.run.RunData;
import org.tiltmap.layers.input.scenario.ScenarioJson;
import org.tiltmap.layers.store.StoredRun;
import org.tiltmap.testing.Outside;

class ViewCommandTest {
    @TempDir
    static Path temporary;

    private static Path folder;
    private static Path run;

    @BeforeAll
    static void mapInAnAwkwardFolder() throws IOException {
        folder = Files.createDirectory(temporary.resolve("the mayor's $HOME & co"));
        run = folder.resolve("first run");
        Cli.ok(
                "map",
                "--dem",
                Files.copy(Cli.sample("algeria-heights.tif"), folder.resolve("heights \"1\".tif")),
                "--regions",
                Cli.sample("algeria-provinces.gpkg"),
                "--bbox",
                "-2,33,3,36",
                "--exclude",
                Files.copy(Cli.sample("algeria-cities.csv"), folder.resolve("towns.csv")) + ":15km",
                "--climate",
                "clear-sky",
                "--layers",
                "yield,npv,tilt",
                "--set",
                "terrain.directions=8",
                "--set",
                "candidates.count=0",
                "--scenario",
                Cli.sample("scenario.json"),
                "--set",
                "report.title=It's `50%` off; $(really)",
                "--out",
                run);
    }

    /** Has a real shell split the line, runs what it found, and gives the folder that was written. */
    private static Path repeated(Path stored, String... assignments) {
        try (RunData data = RunData.open(stored, null, new Notices())) {
            Scenario scenario = data.run().scenario();
            for (String assignment : assignments) {
                scenario = scenario.with(assignment);
            }
            String line = CommandText.line("tiltmap", CommandText.arguments(data, scenario));
            List<String> words = Outside.run("sh", "-c", "tiltmap() { printf '%s\\n' \"$@\"; }; " + line)
                    .lines()
                    .toList();
            Cli.ok(words.toArray());
            return Path.of(words.get(words.size() - 1));
        }
    }

    private static void assertSame(Path again, Path first) {
        assertThat(again).isNotEqualTo(first);
        for (String name : List.of("npv.tif", "suitable.tif", "regions.csv")) {
            assertThat(again.resolve(name)).hasSameBinaryContentAs(first.resolve(name));
        }
        assertThat(ScenarioJson.text(StoredRun.read(again).scenario()))
                .isEqualTo(ScenarioJson.text(StoredRun.read(first).scenario()));
    }

    @Test
    void theExportedCommandRepeatsAMap() {
        assertSame(repeated(run), run);
    }

    @Test
    void theExportedCommandRepeatsAComparisonAtOtherPrices() {
        Path compared = folder.resolve("compared");
        Path expected = folder.resolve("expected");
        Path regions = Cli.sample("algeria-provinces.gpkg");
        Cli.ok(
                "compare",
                run,
                "--regions",
                regions,
                "--exclude",
                "none",
                "--set",
                "finance.years=25",
                "--out",
                compared);
        Cli.ok(
                "compare",
                run,
                "--regions",
                regions,
                "--exclude",
                "none",
                "--set",
                "finance.years=25",
                "--set",
                "finance.price=0.03",
                "--out",
                expected);
        assertSame(repeated(compared, "finance.price=0.03"), expected);
    }

    @Test
    void withoutTheWindowItPointsToTheReport() {
        Cli view = Cli.run("view", run);
        assertThat(view.exit()).isOne();
        assertThat(view.err())
                .contains("the window cannot open", run.resolve("report.html").toString())
                .doesNotContain("\tat ");
        assertThat(Cli.run("view").err()).contains("report.html");
    }

    @Test
    void aFolderThatIsNoRunIsBadInput() {
        Cli view = Cli.run("view", folder);
        assertThat(view.exit()).isEqualTo(2);
        assertThat(view.err()).contains("holds no run.json");
        assertThat(Cli.run("view", run, "--screenshot", run.resolve("npv.png")).err())
                .contains("--overwrite");
        assertThat(Cli.run("view", run, "--screenshot", "map.jpg").exit()).isEqualTo(2);
    }
}
