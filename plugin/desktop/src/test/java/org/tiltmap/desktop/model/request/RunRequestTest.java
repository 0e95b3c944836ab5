package org.tiltmap.desktop.model.request;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.desktop.model.export.CommandText;
import org.tiltmap.desktop.model.place.LocationProfile;
import org.tiltmap.desktop.model.place.LocationProfiler;
import org.tiltmap.desktop.model.place.SiteSet;
import org.tiltmap.desktop.model.run.FinishedRuns;
import org.tiltmap.desktop.model.run.RunData;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.format.vector.Tables;
import org.tiltmap.layers.store.InputFile;
import org.tiltmap.layers.store.MapSpec;
import org.tiltmap.layers.store.SitingFiles;
import org.tiltmap.layers.store.StoredRun;
import org.tiltmap.layers.support.Progress;
import org.tiltmap.testing.Outside;
import org.tiltmap.testing.Runs;
import org.tiltmap.testing.WebMock;

class RunRequestTest {
    @TempDir
    Path folder;

    @Test
    void sitesAloneGetAMapAroundThemAndAreRemembered() throws IOException {
        Path sites = Files.writeString(folder.resolve("towns.csv"), "name,lat,lon\nA,36.7,3.1\nB,36.4,3.2\n");
        Path out = folder.resolve("run");
        new RunRequest(Runs.spec(null, "yield", SitingFiles.NONE), Scenario.DEFAULT, SitesFile.of(sites), out)
                .run(stage -> Progress.SILENT, new Notices());
        assertThat(SitesLink.read(out)).contains(SitesFile.of(sites));
        try (RunData data = FinishedRuns.open(out)) {
            assertThat(data.run().origin().spec().cellSize()).isEqualTo("100m");
            Window cell = data.grid().cellAt(3.1, 36.7).orElseThrow();
            assertThat(data.values(Catalogue.named("yield")).at(cell.column(), cell.row()))
                    .isBetween(1300f, 1800f);
            assertThat(new LocationProfiler(data)
                            .ofCell(cell.column(), cell.row())
                            .orElseThrow()
                            .caveats())
                    .isEmpty();
        }
        Files.writeString(sites, "name,lat,lon\nC,30,2\n");
        assertThatThrownBy(() -> new RunRequest(
                                Runs.spec(null, "yield", SitingFiles.NONE), Scenario.DEFAULT, SitesFile.of(sites), out)
                        .run(
                                stage -> {
                                    throw new CancellationException();
                                },
                                new Notices()))
                .isInstanceOf(CancellationException.class);
        assertThat(StoredRun.read(out).inputs()).isNotEmpty().allMatch(InputFile::isUnchanged);

        RunRequest other = new RunRequest(
                Runs.spec(Outside.project("sample-data/jacksboro.tif"), "slope", SitingFiles.NONE),
                Scenario.DEFAULT,
                null,
                out);
        assertThat(other.replacesNothingElse()).isFalse();
        other.run(stage -> Progress.SILENT, new Notices());
        assertThat(other.replacesNothingElse()).isTrue();
        assertThat(SitesLink.read(out)).isEmpty();
        Files.writeString(out.resolve("slope.qml"), "my colours");
        assertThat(other.replacesNothingElse()).isFalse();
    }

    @Test
    void sitesAreReadWithTheirOptionsAndTheRunRemembersThem() throws IOException {
        Charset greek = Charset.forName("windows-1253");
        String name = "\u0391\u03b8\u03ae\u03bd\u03b1";
        Path file = Files.writeString(
                folder.resolve("plots.csv"), "name;x;y\n" + name + ";500000;4000000\nB;east;4000000\n", greek);
        SitesFile sites = new SitesFile(file, new TableOptions(greek, "EPSG:32634", null, true));
        Path out = folder.resolve("run");
        MapSpec spec = new MapSpec(null, "2km", null, "builtin", Catalogue.select("yield"), SitingFiles.NONE);
        new RunRequest(spec, Scenario.DEFAULT, sites, out).run(stage -> Progress.SILENT, new Notices());
        assertThat(SitesLink.read(out)).contains(sites);
        try (RunData data = FinishedRuns.open(out)) {
            assertThat(RunRequest.hasOwnRegions(data.siting())).isFalse();
            assertThat(new SiteSet(data, sites, Progress.SILENT, new Notices()).under(Scenario.DEFAULT))
                    .singleElement()
                    .satisfies(site -> {
                        assertThat(site.name()).isEqualTo(name);
                        // On the zone's central meridian, 4,000 km north of the equator.
                        assertThat(site.place().longitudeDeg()).isCloseTo(21, within(1e-6));
                        assertThat(site.place().latitudeDeg()).isCloseTo(36.14472, within(1e-5));
                    });
            assertThat(new SiteSet(data, sites, Progress.SILENT, new Notices())
                            .report(Scenario.DEFAULT, Progress.SILENT, new Notices()))
                    .contains(name, "plots.csv: 1 site")
                    .doesNotContain("Area round the sites");
        }
    }

    @Test
    void aSitesLinkWithoutOptionsIsStillRead() throws IOException {
        Files.writeString(
                folder.resolve("window.json"), "{\"format\": 1, \"program\": \"tiltmap\", \"sites\": \"towns.csv\"}");
        assertThat(SitesLink.read(folder)).contains(SitesFile.of(Path.of("towns.csv")));
    }

    @Test
    void aFolderOfStationsIsAClimateAndOneOfHeightsIsTerrain() throws IOException {
        Path stations = Files.createDirectory(folder.resolve("a"));
        Files.writeString(stations.resolve("list.csv"), "name,lat,lon,weather\nA,36,3,a.epw\n");
        Path tiles = Files.createDirectory(folder.resolve("b"));
        Files.copy(Outside.project("sample-data/jacksboro.tif"), tiles.resolve("north.tif"));
        assertThat(InputKind.of(stations)).isEqualTo(InputKind.CLIMATE);
        assertThat(InputKind.of(tiles)).isEqualTo(InputKind.TERRAIN);
        Path letter = Files.writeString(folder.resolve("letter.txt"), "Dear mayor");
        assertThatThrownBy(
                        () -> InputKind.CLIMATE.describe(letter, Scenario.DEFAULT, TableOptions.DEFAULT, new Notices()))
                .isInstanceOf(BadInputException.class);
    }

    @ParameterizedTest
    @CsvSource({
        "jacksboro.tif, TERRAIN, 403 by 344 cells",
        "algeria-provinces.gpkg, REGIONS, 48 regions",
        "algeria-cities.csv, SITES, 247 sites",
        "scenario.json, SCENARIO, 7 changed"
    })
    void aDroppedFileIsKnownByItsContent(String name, InputKind kind, String words) {
        Path file = Outside.project("sample-data/" + name);
        assertThat(InputKind.of(file)).isEqualTo(kind);
        assertThat(kind.describe(file, Scenario.DEFAULT, TableOptions.DEFAULT, new Notices()))
                .startsWith(words);
    }

    @Test
    void stationsAreAClimateAndADocumentIsRejected() throws IOException {
        assertThat(InputKind.of(Files.writeString(folder.resolve("town.epw"), "LOCATION")))
                .isEqualTo(InputKind.CLIMATE);
        Path letter = Files.writeString(folder.resolve("letter.docx"), "Dear mayor");
        assertThatThrownBy(() -> InputKind.of(letter))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("letter.docx");
    }

    @Test
    void aZipFileIsTerrainOnlyIfItHoldsSrtmTiles() throws IOException {
        Path tiles = Files.createDirectory(folder.resolve("tiles"));
        Files.write(tiles.resolve("N36E003.hgt"), new byte[2 * 121 * 121]);
        Path provinces = Files.createDirectory(folder.resolve("provinces"));
        Tables.write(
                Tables.read(Outside.project("sample-data/algeria-provinces.gpkg"), TableOptions.DEFAULT, new Notices()),
                provinces.resolve("provinces.shp"),
                new Notices());
        Path towns = Files.createDirectory(folder.resolve("solar-towns"));
        Files.writeString(towns.resolve("towns.csv"), "name,lat,lon\nA,36.7,3.1\n");

        assertThat(InputKind.of(zipped(tiles))).isEqualTo(InputKind.TERRAIN);
        assertThat(InputKind.of(zipped(provinces))).isEqualTo(InputKind.REGIONS);
        assertThat(InputKind.of(zipped(towns))).isEqualTo(InputKind.SITES);
    }

    private static Path zipped(Path source) throws IOException {
        Path zip = Path.of(source + ".zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip));
                Stream<Path> files = Files.list(source)) {
            for (Path file : files.toList()) {
                out.putNextEntry(new ZipEntry(file.getFileName().toString()));
                Files.copy(file, out);
            }
        }
        return zip;
    }

    @Test
    void aRunOnDownloadedTerrainReopensFromTheCacheAndNeverFetches() throws IOException {
        try (WebMock mock = new WebMock()) {
            mock.standIn(folder.resolve("cache"));
            mock.copernicus(folder, 90, 49, 6, 120, (lon, lat) -> 1000 * (lat - 49));
            Path sites = Files.writeString(folder.resolve("towns.csv"), "lat,lon\n49.5,6.5\n");
            Path out = folder.resolve("run");
            MapSpec spec = new MapSpec(
                    Path.of("copernicus-90"), "370m", null, "builtin", Catalogue.select("yield"), SitingFiles.NONE);
            new RunRequest(spec, Scenario.DEFAULT, SitesFile.of(sites), out)
                    .run(stage -> Progress.SILENT, new Notices());
            mock.requests.clear();
            try (RunData data = FinishedRuns.open(out)) {
                Window cell = data.grid().cellAt(6.5, 49.53).orElseThrow();
                LocationProfile profile = new LocationProfiler(data)
                        .ofCell(cell.column(), cell.row())
                        .orElseThrow();
                assertThat(profile.caveats()).isEmpty();
                assertThat(profile.place().altitudeM().orElseThrow())
                        .isCloseTo(1000 * (profile.place().latitudeDeg() - 49), within(0.01));
                assertThat(CommandText.arguments(data, data.run().scenario()))
                        .containsSequence("--dem", "copernicus-90");
            }
            mock.standIn(folder.resolve("another cache"));
            try (RunData data = FinishedRuns.open(out)) {
                assertThat(data.inputs().dem().error()).asString().contains("lacks copernicus-90");
            }
            assertThat(mock.requests).isEmpty();
        }
    }
}
