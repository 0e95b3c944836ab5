package org.tiltmap.layers.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tiltmap.core.scenario.Preset;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.format.raster.tiff.LayerTiff;
import org.tiltmap.layers.format.raster.vrt.BlockVrt;
import org.tiltmap.layers.spi.Cluster;
import org.tiltmap.layers.store.BlockSize;
import org.tiltmap.layers.store.MapSpec;
import org.tiltmap.layers.store.RunKind;
import org.tiltmap.layers.store.SitingFiles;
import org.tiltmap.layers.store.StoredRun;
import org.tiltmap.layers.support.Progress;
import org.tiltmap.layers.support.Workers;
import org.tiltmap.layers.support.files.OutputTarget;
import org.tiltmap.testing.Gdal;
import org.tiltmap.testing.InProcessCluster;
import org.tiltmap.testing.Maps;
import org.tiltmap.testing.Outside;
import org.tiltmap.testing.Ridges;
import org.tiltmap.testing.Runs;
import org.tiltmap.testing.WebMock;

/** Blocks and clusters change how a run is stored and where it is computed, and no value. */
class BlocksTest {
    private static final Scenario NEAR = Maps.scenario("terrain.distance=300", "terrain.directions=8");
    private static final Scenario LIMITED = NEAR.with("limit.slope=12").with("local.price=tariff");
    private static final BlockSize SMALL = new BlockSize(256);

    @TempDir
    static Path shared;

    @TempDir
    Path folder;

    private static Path dem;
    private static SitingFiles wards;

    @BeforeAll
    static void write() throws IOException {
        dem = Ridges.write(shared.resolve("dem.tif"), 530, 270, 300);
        wards = Runs.wards(shared.resolve("wards.geojson"));
    }

    private static Cluster cluster(int cores) {
        return new InProcessCluster(cores, new ArrayList<>());
    }

    private Path run(String name, MapEngine engine, MapSpec spec, Scenario scenario) {
        MapPipeline.runOn(engine, spec, scenario, new OutputTarget(folder.resolve(name), false), Runs.context(2));
        return folder.resolve(name);
    }

    private Path slopes(String name, @Nullable BlockSize blocks) {
        return run(name, new MapEngine(null, blocks), Runs.spec(dem, "slope,horizon", SitingFiles.NONE), NEAR);
    }

    private static void assertSameRun(Path got, Path expected) {
        StoredRun run = StoredRun.read(got);
        StoredRun plain = StoredRun.read(expected);
        assertThat(run.layers()).isEqualTo(plain.layers());
        for (Layer layer : plain.layers()) {
            assertThat(Arrays.mismatch(Runs.values(run.raster(layer)), Runs.values(plain.raster(layer))))
                    .as(layer.name())
                    .isEqualTo(-1);
        }
        assertThat(plain.files())
                .filteredOn(file -> file.toString().matches(".*(\\.(csv|png|sld|shp)|plan\\.json)"))
                .isNotEmpty()
                .allSatisfy(file ->
                        assertThat(got.resolve(expected.relativize(file))).hasSameBinaryContentAs(file));
        assertThat(run.isEdited()).isFalse();
        assertThat(got.toFile().list()).noneMatch(name -> name.startsWith("."));
    }

    @Test
    void aComparisonIsTheSameInBlocksAndOnAClusterAndCanBeComparedAgain() throws IOException {
        Path park = Ridges.write(folder.resolve("park.tif"), 40, 30, 0);
        MapSpec spec = Runs.spec(
                dem,
                "tilt,yield,payback,best",
                new SitingFiles(wards.regions(), null, wards.table(), List.of(park.toString())));
        Path plain = run("plain", MapEngine.LOCAL, spec, LIMITED);
        assertThat(plain.resolve("candidates.csv")).exists();
        assertSameRun(run("joined", new MapEngine(cluster(3), null), spec, LIMITED), plain);
        Path blocks = run("blocks", new MapEngine(cluster(1), SMALL), spec, LIMITED);
        assertSameRun(blocks, plain);
        assertThat(blocks.resolve("layers/yield-0-1.tif")).exists();
        assertThat(blocks.resolve("layers/yield-1-2.tif"))
                .as("a block without values")
                .doesNotExist();
        assertSameRun(
                Runs.compare(blocks, folder.resolve("again"), wards, NEAR),
                Runs.compare(plain, folder.resolve("plain again"), wards, NEAR));
    }

    @Test
    void aPlanIsTheSameInBlocksAndOnACluster() throws IOException {
        MapSpec spec = Runs.spec(dem, "yield", SitingFiles.NONE.forKind(RunKind.PLAN));
        Scenario scenario = NEAR.with("limit.slope=12").with("plan.target=200MW");
        Path plain = run("plain", MapEngine.LOCAL, spec, scenario);
        assertThat(StoredRun.read(plain).plan().orElseThrow().chosen()).hasSizeGreaterThan(1);
        Path blocks = run("blocks", new MapEngine(cluster(2), SMALL), spec, scenario);
        assertSameRun(blocks, plain);
        try (ZipInputStream project = new ZipInputStream(Files.newInputStream(blocks.resolve("project.qgz")))) {
            project.getNextEntry();
            assertThat(new String(project.readAllBytes(), StandardCharsets.UTF_8))
                    .containsPattern("(?s)layers/yield\\.vrt.*>gdal<")
                    .doesNotContain(".tif");
        }
    }

    @Test
    void gdalReadsTheSameBandsAtTheSamePlaceAndFindsTheBlocksCloudOptimised() throws IOException {
        Path vrt = slopes("blocks", new BlockSize(512)).resolve("horizon.vrt");
        Path tiff = slopes("plain", null).resolve("horizon.tif");
        for (String field : List.of(
                "/size",
                "/geoTransform",
                "/wgs84Extent",
                "/bands/5/description",
                "/bands/5/unit",
                "/bands/5/noDataValue")) {
            assertThat(Gdal.info(vrt).at(field)).isEqualTo(Gdal.info(tiff).requiredAt(field));
        }
        assertThat(Arrays.mismatch(Gdal.values(vrt, 6, folder), Gdal.values(tiff, 6, folder)))
                .isEqualTo(-1);
        String check =
                "import sys; from osgeo_utils.samples.validate_cloud_optimized_geotiff import validate; print(validate(sys.argv[1], full_check=True)[:2])";
        assertThat(Outside.run("/usr/bin/python3", "-c", check, vrt.resolveSibling("layers/slope-0-0.tif"))
                        .strip())
                .isEqualTo("([], [])");
    }

    @Test
    void blocksGiveTheOverviewsAndTheFileOfAPlainRun() throws IOException {
        Path tiff = slopes("plain", null).resolve("horizon.tif");
        try (BlockVrt blocks =
                        BlockVrt.open(slopes("blocks", new BlockSize(512)).resolve("horizon.vrt"));
                LayerTiff plain = LayerTiff.open(tiff)) {
            Window view = new Window(-3, 5, 150, 70);
            assertThat(blocks.stores(4)).isTrue();
            assertThat(Arrays.mismatch(blocks.read(2, 4, view), plain.read(2, 4, view)))
                    .isEqualTo(-1);
            blocks.join(folder.resolve("joined.tif"));
            assertThat(folder.resolve("joined.tif")).hasSameBinaryContentAs(tiff);
        }
    }

    @Test
    void anInterruptedMapResumesFromItsUndamagedBlocks() throws IOException {
        Path out = folder.resolve("out");
        MapSpec spec = Runs.spec(dem, "slope,horizon", SitingFiles.NONE);
        Progress stopper = (done, total) -> {
            if (done > 530 * 256) {
                throw new CancellationException();
            }
        };
        assertThatThrownBy(() -> MapPipeline.runOn(
                        new MapEngine(null, SMALL),
                        spec,
                        NEAR,
                        new OutputTarget(out, false),
                        new RunContext(new Workers(1), stage -> stopper, new Notices())))
                .isInstanceOf(CancellationException.class);
        Path store = out.resolve(".tiltmap-tiles").toFile().listFiles()[0].toPath();
        Files.setLastModifiedTime(store.resolve("slope-0-0.tif"), FileTime.fromMillis(0));
        Files.writeString(store.resolve("slope-0-1.tif"), "cut short");
        run("out", new MapEngine(cluster(2), SMALL), spec, NEAR);
        assertThat(StoredRun.read(out).notices()).anyMatch(notice -> notice.contains("finished 3 of the 6 blocks"));
        assertThat(out.resolve("layers/slope-0-0.tif").toFile().lastModified())
                .as("it is not written again")
                .isZero();
        assertSameRun(out, slopes("plain", null));
    }

    @Test
    void aNewRunRemovesEarlierBlocksUnlessOneWasEdited() throws IOException {
        Path out = slopes("out", SMALL);
        Path block = out.resolve("layers/slope-1-1.tif");
        byte[] written = Files.readAllBytes(block);
        Files.writeString(block, "edited");
        assertThatThrownBy(() -> slopes("out", null)).hasMessageContaining("slope-1-1.tif has been changed");
        Files.write(block, written);
        assertThat(slopes("out", null).toFile().list()).contains("slope.tif").doesNotContain("layers", "slope.vrt");
    }

    @Test
    void aNamedAreaIsTheSameOnACluster() {
        MapSpec spec = new MapSpec(
                null, "20km", null, "builtin", List.of(Catalogue.YIELD), SitingFiles.NONE.withArea("Belgium"));
        assertSameRun(
                run("cluster", new MapEngine(cluster(2), SMALL), spec, Preset.GROUND.scenario()),
                run("plain", MapEngine.LOCAL, spec, Preset.GROUND.scenario()));
    }

    @Test
    void onlineTerrainAndLandCoverAreTheSameOnAClusterWhichDownloadsNothing() throws IOException {
        try (WebMock mock = new WebMock()) {
            mock.standIn(folder.resolve("cache"));
            mock.copernicus(folder, 90, 49, 6, 1200, (lon, lat) -> 500 + 60 * Math.sin(90 * lon));
            mock.serve(
                    "/v200/2021/map/ESA_WorldCover_10m_2021_v200_N48E006_Map.tif",
                    WebMock.cog(
                            folder.resolve("cover.tif"),
                            6,
                            51,
                            3,
                            600,
                            600,
                            "-ot Byte",
                            (lon, lat) -> lon < 6.48 ? 10 : 30));
            MapSpec spec = new MapSpec(
                    Path.of("copernicus-90"),
                    null,
                    "6.46,49.47,6.54,49.53",
                    "builtin",
                    List.of(Catalogue.YIELD),
                    new SitingFiles(null, null, wards.table(), List.of("worldcover:150")));
            Path plain = run("plain", MapEngine.LOCAL, spec, NEAR);
            mock.requests.clear();
            assertSameRun(run("cluster", new MapEngine(cluster(2), SMALL), spec, NEAR), plain);
            assertThat(mock.requests).isEmpty();
        }
    }

    @Test
    void aBlockIsWholeTiles() {
        assertThatThrownBy(() -> new BlockSize(1000))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("1000", "multiple of 256");
    }
}
