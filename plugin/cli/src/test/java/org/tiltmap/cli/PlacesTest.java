package org.tiltmap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.format.table.Table;

class PlacesTest {
    @TempDir
    Path folder;

    @Test
    void aNameIsEnoughForAPlanWhichCanBeComparedAgain() throws IOException {
        Path plan = folder.resolve("plan");
        Cli run = Cli.ok(
                "plan",
                "--area",
                "rw",
                "--cell-size",
                "10km",
                "--target",
                "200MW",
                "--set",
                "array.ground=level",
                "--set",
                "system.snow=none",
                "--out",
                plan);
        assertThat(run.out()).contains("Slopes and shade are not counted", "is met");
        assertThat(Files.readString(plan.resolve("report.html")))
                .contains(
                        "Slopes and shade are not counted", "imply no position", "Rwanda 0.302 kg/kWh (2023)", "Ember");
        assertThat(Files.readString(plan.resolve("run.json"))).contains("Rwanda 0.302 kg/kWh (2023)", "Ember");
        Table regions = Cli.table(plan.resolve("regions.csv"));
        assertThat(regions.rows()).hasSize(5);
        for (Table table : List.of(regions, Cli.table(plan.resolve("plants.csv")))) {
            assertThat(ratios(table, "co2_kt_yr", "gwh_yr")).containsOnly(new double[] {0.30189}, within(1e-4));
        }

        Path again = folder.resolve("again");
        Cli.ok("compare", plan, "--set", "carbon.grid=0.5", "--out", again);
        assertThat(ratios(Cli.table(again.resolve("regions.csv")), "co2_kt_yr", "gwh_yr"))
                .hasSize(5)
                .containsOnly(new double[] {0.5}, within(1e-4));
    }

    @Test
    void aBoxAloneIsMappedWithoutItsSeaAndWithEachCountrysCarbon() {
        Cli.ok(
                "map",
                "--bbox",
                "-3,42,0,45",
                "--cell-size",
                "0.5deg",
                "--layers",
                "yield,co2",
                "--set",
                "carbon.grid=country",
                "--out",
                folder);
        float[] yields = Cli.layer(folder.resolve("yield.tif"));
        float[] co2 = Cli.layer(folder.resolve("co2.tif"));
        assertThat(yields).hasSize(36);
        assertThat(yields[0]).as("the Bay of Biscay").isNaN();
        assertThat(yields[14])
                .as("a cell whose edge is on the coast of the Landes")
                .isNaN();
        assertThat(co2[5] / yields[5]).as("France").isCloseTo(0.04418f, within(1e-4f));
        assertThat(co2[30] / yields[30]).as("Spain").isCloseTo(0.14615f, within(1e-4f));
    }

    @Test
    void aBoxAloneNeedsLandAndDegrees() {
        assertThat(Cli.run("map", "--bbox", "-40,30,-39,31", "--out", folder).err())
                .contains("no land in the box");
        assertThat(Cli.run("map", "--bbox", "500000,4000000,510000,4010000", "--out", folder)
                        .err())
                .contains("must be in degrees");
    }

    @Test
    void aTypedPlaceGivesWhatATableGives() throws IOException {
        Path file = Files.writeString(folder.resolve("site.csv"), "lat,lon\n-33.9,18.4\n");
        Cli.ok("sites", file, "--layers", "yield", "--out", folder.resolve("out.csv"));
        String expected = Text.format("%.0f kWh/kWp/yr", Cli.column(Cli.table(folder.resolve("out.csv")), "yield")[0]);
        assertThat(Cli.ok("sites", "-33.9,18.4", "--layers", "yield").out()).contains(expected);
        assertThat(Cli.ok("sites", "--layers", "yield", "-33.9,", "18.4").out()).contains(expected);
        assertThat(Cli.ok("sites", "33.9S,18.4E", "--layers", "yield").out()).contains(expected);
        assertThat(Cli.run("sites", "95,18").exit()).isEqualTo(2);
        assertThat(Cli.run("sites", file).err()).contains("--out");
    }

    private static double[] ratios(Table table, String above, String below) {
        double[] divisors = Cli.column(table, below);
        double[] values = Cli.column(table, above);
        return IntStream.range(0, values.length)
                .mapToDouble(i -> values[i] / divisors[i])
                .toArray();
    }
}
