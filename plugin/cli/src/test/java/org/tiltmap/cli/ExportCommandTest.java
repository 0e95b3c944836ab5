package org.tiltmap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.format.crs.OutputCrs;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.format.vector.Tables;
import org.tiltmap.layers.store.StoredRun;
import org.tiltmap.layers.support.files.Staging;
import org.tiltmap.testing.Outside;
import org.tiltmap.testing.Ridges;
import org.tiltmap.testing.Runs;

class ExportCommandTest {
    @TempDir
    static Path folder;

    private static Path run;

    /** The regions come in another CRS than the DEM, and one has a name that XML must escape. */
    @BeforeAll
    static void map() throws IOException {
        Path given = Runs.wards(folder.resolve("given.geojson")).regions();
        Files.writeString(
                given,
                Files.readString(given)
                        .replace("Ward 0", "A & <B>")
                        .replace("\"tariff\"", "\"a \\\"long\\\" <tariff>\""));
        Path wards = folder.resolve("wards.gpkg");
        try (Staging staging = Staging.beside(wards)) {
            staging.commit(
                    Tables.write(Cli.table(given), OutputCrs.parse("EPSG:3035"), staging, "wards.gpkg", new Notices()));
        }
        run = folder.resolve("made");
        Cli.ok(
                "map",
                "--dem",
                Ridges.write(folder.resolve("dem.tif"), 120, 60, 20),
                "--regions",
                wards,
                "--layers",
                "tilt,yield,npv",
                "--set",
                "finance.currency=EUR",
                "--to-crs",
                "input",
                "--out",
                run);
        run = Files.move(run, folder.resolve("moved"));
    }

    @Test
    void aRunsVectorsAreInTheChosenCrsWithStylesThatNameTheCurrency() {
        Table regions = Cli.table(run.resolve("regions.gpkg"));
        assertThat(regions.fileCrs()).isEqualTo("EPSG:3035");
        assertThat(regions.rows().get(0).geometry().getEnvelopeInternal().getMinX())
                .isCloseTo(13.69, within(1e-7));
        assertThat(run.resolve("regions.prj")).content().contains("Lambert_Azimuthal_Equal_Area");
        for (String file : List.of("npv.qml", "npv.sld", "regions.qml", "regions.fields.csv")) {
            assertThat(run.resolve(file)).content().contains("EUR/kWp").doesNotContain("money");
        }
        assertFieldsAreExplained(run, "regions");
        assertFieldsAreExplained(run, "candidates");
    }

    @Test
    void cellsHoldTheRastersValuesInTheDemsCrs() {
        Path out = folder.resolve("cells.shp");
        Cli.ok("export", run, "--layers", "yield,npv", "--as", "cells", "--out", out);
        float[] yields = Cli.layer(run.resolve("yield.tif"));
        Table cells = Cli.table(out);
        assertThat(cells.fileCrs()).contains("WGS_1984_UTM_Zone_33N");
        assertThat(Cli.column(cells, "yield"))
                .containsExactly(
                        IntStream.range(0, yields.length)
                                .mapToDouble(i -> yields[i])
                                .filter(Double::isFinite)
                                .toArray(),
                        within(0.006));
    }

    @Test
    void aPlanIsInTheDemsCrsAndIsExportedAlsoWhenPlannedAgain() {
        Path plan = folder.resolve("plan");
        Path again = folder.resolve("again");
        Cli.ok(
                "plan",
                "--dem",
                folder.resolve("dem.tif"),
                "--regions",
                folder.resolve("wards.gpkg"),
                "--set",
                "array.ground=level",
                "--set",
                "system.snow=none",
                "--target",
                "20MW",
                "--out",
                plan);
        assertThat(Cli.table(plan.resolve("plants.gpkg")).fileCrs()).isEqualTo("EPSG:32633");
        assertThat(Stream.of(plan.toFile().list())
                        .filter(name -> !name.startsWith("."))
                        .map(Tables::stem)
                        .distinct())
                .hasSizeLessThanOrEqualTo(12)
                .contains("project");
        assertFieldsAreExplained(plan, "plants");
        assertFieldsAreExplained(plan, "regions");
        Cli.ok("compare", plan, "--set", "finance.price=0.2", "--to-crs", "EPSG:4326", "--out", again);
        Cli.ok("export", again, "--layers", "yield,npv", "--cell-size", "1km", "--out", folder.resolve("again.fgb"));
        Table cells = Cli.table(folder.resolve("again.fgb"));
        assertThat(cells.fileCrs()).isEqualTo("EPSG:32633");
        assertThat(Arrays.stream(Cli.column(cells, "npv")).min().orElseThrow()).isGreaterThan(1000);
    }

    private static void assertFieldsAreExplained(Path in, String stem) {
        Table fields = Cli.table(in.resolve(stem + ".fields.csv"));
        assertThat(fields.rows().stream().map(row -> row.cells().get(0).text()))
                .isEqualTo(Cli.table(in.resolve(stem + ".shp")).names());
        assertThat(fields.rows().stream()
                        .dropWhile(row -> !row.cells().get(0).text().equals("rank")))
                .isNotEmpty()
                .noneMatch(row -> row.cells().get(0).equals(row.cells().get(2)));
    }

    @Test
    void anExportSparesTheRunAndTheUsersOwnStyle() throws IOException {
        assertThat(Cli.run("export", run, "--layers", "yield", "--overwrite", "--out", run.resolve("yield.shp"))
                        .err())
                .contains("yield.qml belongs to the run");
        assertThat(Cli.run("export", run, "--layers", "slope", "--out", folder.resolve("a.shp"))
                        .err())
                .contains("has no layer slope");
        Path style = Files.writeString(folder.resolve("mine.qml"), "mine");
        assertThat(Cli.ok(
                                "export",
                                run,
                                "--layers",
                                "suitable",
                                "--as",
                                "classes",
                                "--to-crs",
                                "input",
                                "--out",
                                folder.resolve("mine.gpkg"))
                        .err())
                .contains("Kept mine.qml");
        assertThat(style).hasContent("mine");
        assertThat(Cli.table(folder.resolve("mine.gpkg")).fileCrs()).isEqualTo("EPSG:3035");
    }

    @Test
    void sitesGoBackInTheirOwnCrs() throws IOException {
        Path sites = Files.writeString(folder.resolve("sites.csv"), "name,x,y\nA,500000,4000000\n");
        Cli.ok(
                "sites",
                sites,
                "--crs",
                "EPSG:32631",
                "--layers",
                "tilt",
                "--to-crs",
                "input",
                "--out",
                folder.resolve("sites.geojson"));
        JsonNode point = new ObjectMapper()
                .readTree(folder.resolve("sites.geojson").toFile())
                .at("/features/0/geometry/coordinates");
        assertThat(Math.hypot(point.get(0).asDouble() - 500_000, point.get(1).asDouble() - 4_000_000))
                .isLessThan(0.01);
        assertThat(folder.resolve("sites.qml")).content().contains("(deg)");
    }

    @Test
    void aMapToAShapefilePointsToExportAndMakesNoFolder() {
        Cli refused = Cli.run("map", "--dem", folder.resolve("dem.tif"), "--out", folder.resolve("lux.shp"));
        assertThat(refused.exit()).isEqualTo(2);
        assertThat(refused.err()).contains("tiltmap export");
        assertThat(folder.resolve("lux.shp")).doesNotExist();
    }

    @Test
    void qgisDrawsTheMovedProjectAndAnExportInTheirStyles() throws IOException {
        Outside.need(Files.isDirectory(Path.of("/usr/lib/python3/dist-packages/qgis")), "QGIS (Debian's python3-qgis)");
        Path classes = folder.resolve("classes.gpkg");
        Cli.ok("export", run, "--layers", "yield", "--as", "classes", "--out", classes);
        Path script = Outside.project("plugin/cli/src/test/resources/draw_in_qgis.py");
        JsonNode drawn = new ObjectMapper()
                .readTree(Outside.run("/usr/bin/python3", script, folder, run.resolve("project.qgz"), classes));
        JsonNode project = drawn.get(0);
        assertThat(project.get("crs").asText()).isEqualTo("EPSG:3035");
        assertThat(project.findValuesAsText("valid"))
                .hasSize(2 + StoredRun.read(run).layers().size())
                .containsOnly("true");
        assertThat(project.findValuesAsText("group")).startsWith("Areas", "Areas", "Energy");
        assertThat(project.findValuesAsText("name"))
                .startsWith("Candidate areas", "Regions")
                .anyMatch(name -> name.endsWith("(EUR/kWp)"));
        assertThat(project.at("/layers/1/aliases").toString()).contains("Capacity (MWp)", "<tariff>");
        assertThat(project.at("/layers/1/label").asText()).isEqualTo("name");
        // Drawn alone, each has much of the picture in colour. Without its style a raster is grey.
        assertThat(project.at("/layers/2/coloured").asDouble()).isGreaterThan(0.1);
        assertThat(project.at("/layers/0/coloured").asDouble()).isGreaterThan(0.01);
        assertThat(drawn.at("/1/layers/0/renderer").asText()).isEqualTo("RuleRenderer");
        assertThat(drawn.at("/1/layers/0/coloured").asDouble()).isGreaterThan(0.3);
        assertThat(drawn.at("/1/layers/0/aliases").toString()).contains("Area on the ground (ha)");
    }
}
