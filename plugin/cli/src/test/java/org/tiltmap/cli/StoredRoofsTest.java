package org.tiltmap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the other commands do with the folder of a run on roofs. */
class StoredRoofsTest {
    @TempDir
    Path folder;

    private Path roofs(String name, Object... more) {
        Path out = folder.resolve(name);
        Cli.ok(Stream.concat(
                        Stream.of(
                                "roofs",
                                "--dsm",
                                Cli.sample("street-surface.tif"),
                                "--buildings",
                                Cli.sample("street-buildings.geojson"),
                                "--out",
                                out),
                        Stream.of(more))
                .toArray());
        return out;
    }

    private static String refusal(Object... args) {
        Cli run = Cli.run(args);
        assertThat(run.exit()).isEqualTo(2);
        return run.err();
    }

    @Test
    void itsScenarioRepeatsItAndItsLayerIsExportedButItIsNotCompared() {
        // These are the defaults, which the preset must not replace on the second run.
        Path run = roofs(
                "first",
                "--set",
                "finance.capex=700",
                "--set",
                "finance.retail_price=none",
                "--set",
                "finance.self_use=0");
        Path out = folder.resolve("out");

        assertThat(roofs("second", "--scenario", run.resolve("run.json")).resolve("buildings.csv"))
                .hasSameTextualContentAs(run.resolve("buildings.csv"));
        assertThat(Cli.ok(
                                "export",
                                run,
                                "--layers",
                                "all",
                                "--as",
                                "classes",
                                "--to-crs",
                                "input",
                                "--out",
                                out + ".geojson")
                        .out())
                .contains("UTM zone 31N");
        assertThat(refusal("export", run, "--layers", "npv", "--out", out + ".gpkg"))
                .contains("buildings.gpkg");
        assertThat(refusal("compare", run, "--set", "finance.price=0.1", "--out", out))
                .contains("`tiltmap roofs` again");
        assertThat(refusal("compare", run, folder.resolve("second"), "--out", out))
                .contains("`tiltmap roofs` again");
        assertThat(out).doesNotExist();
    }
}
