package org.tiltmap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.testing.Outside;

class CommandsTest {
    @TempDir
    Path folder;

    private static Map<String, Integer> contents(Path folder) throws IOException {
        Map<String, Integer> hashes = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                hashes.put(file.getFileName().toString(), Arrays.hashCode(Files.readAllBytes(file)));
            }
        }
        return hashes;
    }

    @Test
    void aMapHasItsLayersPreviewsAndARecordThatRepeatsIt() throws IOException {
        Path out = folder.resolve("map");
        Cli run = Cli.ok(
                "map",
                "--dem",
                Cli.sample("algeria-heights.tif"),
                "--scenario",
                Cli.sample("scenario.json"),
                "--set",
                "finance.price=0.1",
                "--set",
                "terrain.distance=0",
                "--out",
                out);
        assertThat(run.out()).contains("kWh/kWp/yr", out.toString());
        assertThat(run.err()).contains("built-in climate", "100 %");
        for (Layer layer : Catalogue.select("default")) {
            assertThat(out.resolve(layer.name() + ".tif")).isNotEmptyFile();
            BufferedImage preview =
                    ImageIO.read(out.resolve(layer.name() + ".png").toFile());
            assertThat(preview.getRGB(400, 400))
                    .as("Algeria against the corner outside it")
                    .isNotEqualTo(preview.getRGB(30, 80));
        }
        JsonNode record = new ObjectMapper().readTree(out.resolve("run.json").toFile());
        assertThat(Stream.of("/format", "/climate", "/scenario/finance.price", "/inputs/0/role")
                        .map(at -> record.at(at).asText()))
                .containsExactly("1", "builtin", "0.1", "dem");
        assertThat(record.at("/notices").toString()).contains("built-in climate");

        Cli.ok(
                "map",
                "--dem",
                Cli.sample("algeria-heights.tif"),
                "--scenario",
                out.resolve("run.json"),
                "--layers",
                "npv",
                "--threads",
                1,
                "--out",
                folder.resolve("again"));
        assertThat(folder.resolve("again/npv.tif")).hasSameBinaryContentAs(out.resolve("npv.tif"));
        assertThat(Outside.run("sha256sum", Cli.sample("algeria-heights.tif")))
                .startsWith(record.at("/inputs/0/sha256").asText() + " ");
    }

    @Test
    void regionsWithACellSizeAreMappedWhereGdalFindsThem() throws IOException {
        Cli.ok(
                "map",
                "--regions",
                Cli.sample("algeria-provinces.gpkg"),
                "--cell-size",
                "25km",
                "--layers",
                "yield",
                "--set",
                "candidates.count=0",
                "--out",
                folder.resolve("map"));
        Cli.ok(
                "sites",
                Files.writeString(folder.resolve("in.csv"), "lat,lon\n27.2,2.5\n"),
                "--out",
                folder.resolve("out.csv"));
        Function<String, Double> at = longitude -> Double.parseDouble(Outside.run(
                "gdallocationinfo", "-valonly", "-wgs84", folder.resolve("map/yield.tif"), longitude, "27.2"));
        assertThat(at.apply("2.5"))
                .isCloseTo(Cli.column(Cli.table(folder.resolve("out.csv")), "yield")[0], withinPercentage(0.3));
        assertThat(at.apply("11")).isEqualTo(-9999);
    }

    @Test
    void aSecondRunReplacesTheFirstAndNothingElse() throws IOException {
        Cli.ok("map", "--dem", Cli.sample("jacksboro.tif"), "--layers", "slope,aspect", "--out", folder);
        Files.writeString(folder.resolve("slope.tif.aux.xml"), "old statistics");
        Files.writeString(folder.resolve("ghi.png"), "mine");
        Cli.ok("map", "--dem", Cli.sample("jacksboro.tif"), "--layers", "slope", "--out", folder);
        assertThat(contents(folder).keySet())
                .containsExactly(
                        "ghi.png", "project.qgz", "run.json", "slope.png", "slope.qml", "slope.sld", "slope.tif");
        assertThat(Cli.run("map", "--dem", Cli.sample("jacksboro.tif"), "--layers", "ghi", "--out", folder)
                        .err())
                .contains("ghi.png", "--overwrite");
        assertThat(Cli.run("map", "--dem", folder.resolve("slope.tif"), "--layers", "aspect", "--out", folder)
                        .err())
                .contains("slope.tif is an input");

        Path restyled = Files.writeString(folder.resolve("slope.qml"), "my colours");
        assertThat(Cli.run("map", "--dem", Cli.sample("jacksboro.tif"), "--layers", "aspect", "--out", folder)
                        .err())
                .contains("slope.qml has been changed", "--overwrite");
        assertThat(restyled).hasContent("my colours");
        Cli.ok("map", "--dem", Cli.sample("jacksboro.tif"), "--layers", "aspect", "--out", folder, "--overwrite");
        assertThat(restyled).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--dem missing.tif|missing.tif",
                "--dem DEM --layers yeild|Did you mean yield?",
                "--dem DEM --set finance.prise=1|finance.price",
                "--dem DEM --climate nowhere.epw|nowhere.epw",
                "--dem DEM --scenario missing.json|missing.json",
                "--dem DEM --bbox 1,2,3,4|outside",
                "--dem DEM --bbox 1,2,3|west,south,east,north",
                "--dem DEM --threads 0|threads",
                "--dem DEM --dme x|--dme",
                "--dem DEM --regions REGIONS|No region",
                "--regions REGIONS|--cell-size",
                "--regions REGIONS --cell-size 5mi|5km",
                "--regions REGIONS --cell-size 0.05|two billion",
                "--dem REGIONS|neither a GeoTIFF",
                "--dem DEM --set terrain.crs=EPSG:99|EPSG:99",
                "--dem DEM --climate REGIONS|algeria-provinces.gpkg"
            })
    void badInputExitsWith2AndLeavesTheEarlierMapAlone(String args, String cause) throws IOException {
        Cli.ok("map", "--dem", Cli.sample("jacksboro.tif"), "--layers", "slope", "--out", folder);
        Map<String, Integer> before = contents(folder);
        Stream<Object> given = Stream.of(args.split(" "))
                .map(arg -> arg.equals("DEM")
                        ? Cli.sample("jacksboro.tif")
                        : arg.equals("REGIONS") ? Cli.sample("algeria-provinces.gpkg") : arg);
        Cli run =
                Cli.run(Stream.concat(Stream.of("map", "--out", folder), given).toArray());
        assertThat(run.exit()).as(run.err()).isEqualTo(2);
        assertThat(run.err()).contains(cause).doesNotContain("\tat ", "Exception");
        assertThat(contents(folder)).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "shp", "gpkg", "geojson"})
    void sitesKeepTheirRowsAndRunAgainOnTheirOwnOutput(String format) {
        Path out = folder.resolve("cities." + format);
        Cli.ok("sites", Cli.sample("algeria-cities.csv"), "--out", out);
        Cli.ok("sites", out, "--out", folder.resolve("again.csv"));
        Table given = Cli.table(Cli.sample("algeria-cities.csv"));
        Table again = Cli.table(folder.resolve("again.csv"));
        assertThat(again.names())
                .startsWith(given.names().toArray(String[]::new))
                .hasSize(given.names().size() + 16);
        assertThat(again.rows().stream().map(row -> row.cells().subList(0, 2)))
                .isEqualTo(given.rows().stream()
                        .map(row -> row.cells().subList(0, 2))
                        .toList());
        assertThat(Cli.column(again, "yield")).containsExactly(Cli.column(Cli.table(out), "yield"), within(1e-6));
    }

    @Test
    void aBadLatitudeIsNamedWithItsRow() throws IOException {
        Cli run = Cli.run(
                "sites",
                Files.writeString(folder.resolve("bad.csv"), "name,lat,lon\na,30,3\nb,123,3\n"),
                "--out",
                folder.resolve("out.shp"));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("bad.csv", "row 3", "123");
        assertThat(contents(folder).keySet()).containsExactly("bad.csv");
    }

    @Test
    void helpVersionAndListsGoToStandardOutput() {
        assertThat(Cli.ok("--version").out()).matches("tiltmap \\d+\\.\\d+\\.\\d+\\s*");
        assertThat(Cli.ok("map", "--help").out()).contains("Examples:", "--dem");
        assertThat(Cli.ok("layers").out()).contains("yield_2ax  * kWh/kWp/yr");
        assertThat(Cli.ok("scenario", "--set", "finance.years=30").out())
                .contains("\"finance.years\": 30,", "\"finance.capex\": 700,");
        assertThat(Cli.run().exit()).isEqualTo(2);
    }

    @Test
    void theProgressBarGivesTheRateAndTheTimeLeft() {
        assertThat(Terminal.bar(1000, 4000, 25, "cells"))
                .isEqualTo("[######------------------]  25 %  40 cells/s  0:01:15 left");
    }

    @Test
    void aRemedyNamesOnlyFlagsThatTheCommandHas(@TempDir Path work) throws IOException {
        Path mine = Files.writeString(work.resolve("mine.png"), "mine");
        assertThat(Cli.run("view", "--screenshot", mine).err())
                .contains("with --screenshot. Or use --overwrite")
                .doesNotContain("--out");
        Path town = Files.writeString(work.resolve("town.csv"), "lat,lon\n36,3\n");
        assertThat(Cli.ok("sites", town, "--out", work.resolve("out.csv")).err())
                .contains("Add an alt column, or give --dem.");
    }
}
