package org.tiltmap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tiltmap.testing.Outside;
import org.tiltmap.testing.WebMock;

class OnlineCommandsTest {
    private static final String BOX = "6.46,49.47,6.54,49.53";

    @TempDir
    Path folder;

    private WebMock mock;

    @BeforeEach
    void start() throws IOException {
        mock = new WebMock();
        mock.standIn(folder.resolve("cache"));
    }

    @AfterEach
    void stop() {
        mock.close();
    }

    private static double hills(double longitudeDeg, double latitudeDeg) {
        return 500 + 60 * Math.sin(90 * longitudeDeg) + (latitudeDeg < 49.455 ? 900 : 0);
    }

    private Path sites(String rows) throws IOException {
        return Files.writeString(folder.resolve("sites.csv"), "lat,lon\n" + rows);
    }

    private Path map(String name, Object... flags) {
        Cli.ok(Stream.concat(
                        Stream.of(
                                "map",
                                "--bbox",
                                BOX,
                                "--layers",
                                "yield,npv,slope,shade",
                                "--set",
                                "terrain.distance=4000",
                                "--set",
                                "terrain.directions=8",
                                "--set",
                                "candidates.count=0",
                                "--out",
                                folder.resolve(name)),
                        Stream.of(flags))
                .toArray());
        return folder.resolve(name);
    }

    private static void assertSameLayers(Path run, Path expected, String... layers) {
        for (String layer : layers) {
            assertThat(Cli.layer(run.resolve(layer + ".tif")))
                    .as(layer)
                    .containsExactly(Cli.layer(expected.resolve(layer + ".tif")), within(0.04f));
        }
    }

    @Test
    void aRunOnKeywordsIsThatOnTheirFilesAndItsCopyFetchesOnlyWhatIsNamedAgain() throws IOException {
        Path tile = mock.copernicus(folder, 90, 49, 6, 1200, OnlineCommandsTest::hills);
        Path cover = WebMock.cog(
                folder.resolve("cover.tif"),
                6,
                51,
                3,
                600,
                600,
                "-ot Byte",
                (lon, lat) -> lon < 6.48 ? 10 : lat > 49.52 ? 40 : 30);
        mock.serve("/v200/2021/map/ESA_WorldCover_10m_2021_v200_N48E006_Map.tif", cover);
        Path run = map("online", "--dem", "copernicus-90", "--exclude", "worldcover:150", "--set", "limit.slope=2.5");
        Path local = map("local", "--dem", tile, "--exclude", cover + "=10:150", "--set", "limit.slope=2.5");
        assertSameLayers(run, local, "yield", "slope", "shade");
        double[] removed = Cli.column(Cli.table(local.resolve("exclusions.csv")), "alone_km2");
        assertThat(Cli.column(Cli.table(run.resolve("exclusions.csv")), "alone_km2"))
                .containsExactly(removed, within(0.01));
        for (String file : List.of("run.json", "report.html")) {
            assertThat(run.resolve(file))
                    .content(StandardCharsets.UTF_8)
                    .contains("Airbus Defence and Space GmbH", "ESA WorldCover consortium");
        }

        mock.requests.clear();
        Object[] compare = {"compare", run, "--target", "5MW", "--out", folder.resolve("plan")};
        Cli.ok(compare);
        assertThat(folder.resolve("plan/run.json")).content().contains("Airbus Defence and Space GmbH");
        mock.standIn(folder.resolve("another cache"));
        Cli.ok("export", run, "--layers", "yield", "--as", "cells", "--out", folder.resolve("cells.geojson"));
        assertThat(Cli.run(compare).err()).contains("not in the cache of downloads (copernicus-90)", "--dem");
        assertThat(mock.requests).isEmpty();
        assertThat(Cli.run("compare", run, "--target", "5MW", "--dem", "copernicus-90", "--out", folder.resolve("plan"))
                        .err())
                .contains("lacks worldcover");
        assertThat(mock.requests).isNotEmpty().noneMatch(request -> request.contains("WorldCover"));
        Cli.ok("compare", run, "--target", "5MW", "--exclude", "worldcover", "--out", folder.resolve("plan"));

        Cli.ok(
                "sites",
                sites("49.47,6.5\n"),
                "--dem",
                "copernicus-90",
                "--layers",
                "shade",
                "--out",
                folder.resolve("a.csv"));
        Cli.ok("sites", sites("49.47,6.5\n"), "--dem", tile, "--layers", "shade", "--out", folder.resolve("b.csv"));
        double[] shade = Cli.column(Cli.table(folder.resolve("b.csv")), "shade");
        assertThat(shade[0]).isGreaterThan(3);
        assertThat(Cli.column(Cli.table(folder.resolve("a.csv")), "shade")).containsExactly(shade, within(0.001));
    }

    @Test
    void everyRasterMayBeAnAddressButOnlyATypedOneIsFetched() throws IOException {
        Map<String, DoubleBinaryOperator> rasters = Map.of(
                "dem",
                OnlineCommandsTest::hills,
                "ghi",
                (lon, lat) -> 1000 + 30 * lon,
                "price",
                (lon, lat) -> lon / 50,
                "albedo",
                (lon, lat) -> 0.5,
                "parks",
                (lon, lat) -> lon < 6.48 ? 1 : 0);
        for (Map.Entry<String, DoubleBinaryOperator> raster : rasters.entrySet()) {
            String name = raster.getKey() + ".tif";
            mock.serve("/" + name, WebMock.cog(folder.resolve(name), 6, 50, 1, 600, 600, "", raster.getValue()));
        }
        Path scenario =
                Files.writeString(folder.resolve("given.json"), "{\"local.price\": \"" + mock.url() + "/price.tif\"}");
        Cli refused = Cli.run("sites", sites("49.5,6.5\n"), "--scenario", scenario, "--out", folder.resolve("a.csv"));
        assertThat(refused.exit()).isEqualTo(2);
        assertThat(refused.err()).contains("only what you name");
        assertThat(mock.requests).isEmpty();

        BiFunction<String, UnaryOperator<String>, Path> run = (name, at) -> map(
                name,
                "--dem",
                at.apply("dem"),
                "--climate",
                at.apply("ghi"),
                "--exclude",
                at.apply("parks") + "=1",
                "--set",
                "local.price=" + at.apply("price"),
                "--set",
                "sky.albedo_from=" + at.apply("albedo"));
        Path online = run.apply("online", name -> mock.url() + "/" + name + ".tif?key=secret");
        Path local = run.apply("local", name -> folder.resolve(name + ".tif").toString());
        assertSameLayers(online, local, "yield", "npv", "shade", "suitable");
        assertThat(online.resolve("report.html"))
                .content(StandardCharsets.UTF_8)
                .contains("/dem.tif")
                .doesNotContain("secret");
        mock.requests.clear();
        Cli.ok("compare", online, "--target", "5MW", "--out", folder.resolve("plan"));
        assertThat(mock.requests).isEmpty();
    }

    @Test
    void pvgisGivesSitesTheirYearsAndRefusesAMap() throws IOException {
        Path year = Outside.data("weather/tmy_45.000_8.000_2005_2023.json");
        mock.serve("/api/v5_3/tmy", year);
        mock.serve(
                "/api/v5_3/tmy?lat=43.0000&lon=8.0000&usehorizon=1&outputformat=json",
                Outside.data("services/pvgis/error_400_sea.json"));
        Path sites = sites("45,8\n43,8\n");
        Object[] online = {
            "sites",
            sites,
            "--climate",
            "pvgis",
            "--layers",
            "yield",
            "--report",
            folder.resolve("a.html"),
            "--out",
            folder.resolve("a.csv")
        };
        assertThat(Cli.ok(online).err()).contains("no year for 1 of the sites", "over the sea");
        Cli.ok(online);
        assertThat(mock.requests).hasSize(2).allMatch(request -> request.contains("usehorizon=1"));
        assertThat(folder.resolve("a.html")).content(StandardCharsets.UTF_8).contains("PVGIS \u00a9 European Union");
        Cli.ok("sites", sites, "--climate", year, "--layers", "yield", "--out", folder.resolve("b.csv"));
        assertThat(Cli.column(Cli.table(folder.resolve("a.csv")), "yield"))
                .containsExactly(Cli.column(Cli.table(folder.resolve("b.csv")), "yield")[0], Double.NaN);

        Path dem = WebMock.cog(folder.resolve("dem.tif"), 7.9, 45.1, 0.2, 20, 20, "", (lon, lat) -> 250);
        assertThat(Cli.ok(
                                "sites",
                                sites("45,8\n"),
                                "--climate",
                                "pvgis",
                                "--dem",
                                dem,
                                "--layers",
                                "yield",
                                "--out",
                                folder.resolve("a.csv"))
                        .err())
                .doesNotContain("counts twice");
        assertThat(mock.requests).hasSize(3).last().asString().contains("lat=45.0000&lon=8.0000&usehorizon=0");
        Cli map = Cli.run("map", "--dem", dem, "--climate", "pvgis", "--out", folder.resolve("map"));
        assertThat(map.exit()).isEqualTo(2);
        assertThat(map.err()).contains("sites and not maps", "nasa-power");
        assertThat(mock.requests).hasSize(3);
    }

    @Test
    void aDemOfTheWholeEarthNeedsAnArea() {
        assertThat(Cli.run("map", "--dem", "copernicus-30", "--out", folder.resolve("map"))
                        .err())
                .contains("needs an area", "--bbox");
        assertThat(mock.requests).isEmpty();
    }
}
