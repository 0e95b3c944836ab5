package org.tiltmap.desktop.model.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.format.raster.Thinning;
import org.tiltmap.layers.format.raster.tiff.LayerTiff;
import org.tiltmap.layers.run.MapPipeline;
import org.tiltmap.layers.store.SitingFiles;
import org.tiltmap.layers.support.files.OutputTarget;
import org.tiltmap.testing.Gdal;
import org.tiltmap.testing.Outside;
import org.tiltmap.testing.Ridges;
import org.tiltmap.testing.Runs;

class OverviewsTest {
    /** Neither side is a multiple of any step, and the first overview is more than a tile each way. */
    private static final int WIDTH = 2301;

    private static final int HEIGHT = 1103;

    @TempDir
    static Path folder;

    private static Path large;
    private static float[] cells;

    @BeforeAll
    static void write() throws IOException {
        large = Ridges.write(folder.resolve("large.tif"), WIDTH, HEIGHT, 300);
        cells = Runs.values(large);
    }

    private static float[] everyNth(int step) {
        int width = (int) Math.ceil((double) WIDTH / step);
        float[] picked = new float[width * (int) Math.ceil((double) HEIGHT / step)];
        for (int i = 0; i < picked.length; i++) {
            picked[i] = cells[i / width * step * WIDTH + i % width * step];
        }
        return picked;
    }

    private static void assertEveryStep(Path file) {
        try (LayerTiff tiff = LayerTiff.open(file)) {
            // The file must stay open after a garbage collection.
            System.gc();
            CellValues field = new TilePyramid(
                    tiff.extent(),
                    tiff::stores,
                    (step, window) -> tiff.read(0, step, window),
                    new TilePyramid.Budget(50));
            for (int step = 1; step <= 64; step *= 2) {
                assertThat(Arrays.mismatch(field.read(step, Thinning.of(tiff.extent(), step)), everyNth(step)))
                        .as("step %d", step)
                        .isEqualTo(-1);
            }
            assertThat(field.at(-1, 0)).isNaN();
            assertThat(field.at(WIDTH, HEIGHT - 1)).isNaN();
        }
    }

    @Test
    void gdalFindsTheOverviewsAndReadsEveryNthCell() throws IOException {
        assertThat(Gdal.info(large).at("/bands/0/overviews").findValues("size"))
                .map(JsonNode::toString)
                .containsExactly("[576,276]", "[288,138]", "[144,69]");
        for (int level = 0; level < 3; level++) {
            Path overview = Gdal.translate(large, folder.resolve(level + ".tif"), "-oo OVERVIEW_LEVEL=" + level);
            assertThat(Arrays.mismatch(Gdal.values(overview, 1, folder), everyNth(4 << level)))
                    .isEqualTo(-1);
        }
    }

    @Test
    void everyStepIsReadFromOverviewsOrThinned() {
        try (LayerTiff tiff = LayerTiff.open(large)) {
            assertThat(IntStream.of(2, 4, 8, 16, 32).filter(tiff::stores)).containsExactly(4, 8, 16);
        }
        assertEveryStep(large);
    }

    /** The first is laid out as an older Tiltmap wrote it. */
    @ParameterizedTest
    @ValueSource(strings = {"-co TILED=YES -co COMPRESS=DEFLATE -co PREDICTOR=3 -co ZLEVEL=1 -co BIGTIFF=YES", ""})
    void aFileWithoutTiltmapsOverviewsGivesTheSameCells(String options) {
        Path copy = Gdal.translate(large, folder.resolve(options.length() + "-copy.tif"), options);
        Outside.run("gdaladdo", "-q", "-r", "average", copy, "4");
        assertEveryStep(copy);
    }

    @Test
    void aSmallMapHasNoOverviews() throws IOException {
        try (LayerTiff tiff = LayerTiff.open(Ridges.write(folder.resolve("small.tif"), 511, 300, 300))) {
            assertThat(tiff.stores(4)).isFalse();
            assertThat(tiff.cellAspect()).isEqualTo(1);
        }
    }

    @Test
    void gdalsCheckerFindsEverySizeCloudOptimisedWithoutAWarning() throws IOException {
        Outside.run("gdalinfo", "--version");
        String check = "import sys; from osgeo_utils.samples.validate_cloud_optimized_geotiff import validate;"
                + " print([validate(file, full_check=True)[:2] for file in sys.argv[1:]])";
        Path tiny = Ridges.write(folder.resolve("tiny.tif"), 40, 30, 300);
        Path narrow = Ridges.write(folder.resolve("narrow.tif"), 513, 3, 300);
        assertThat(Outside.run("/usr/bin/python3", "-c", check, tiny, narrow, large)
                        .strip())
                .isEqualTo("[([], []), ([], []), ([], [])]");
        assertThat(folder.toFile().list()).noneMatch(name -> name.endsWith(".tiles"));
    }

    @Test
    void aRunWritesTheSameBytesOnAnyNumberOfThreads() throws IOException {
        List<byte[]> written = new ArrayList<>();
        for (int threads : new int[] {1, 3}) {
            Path out = folder.resolve("threads" + threads);
            MapPipeline.run(
                    Runs.spec(large, "slope", SitingFiles.NONE),
                    Scenario.DEFAULT,
                    new OutputTarget(out, false),
                    null,
                    Runs.context(threads));
            written.add(Files.readAllBytes(out.resolve("slope.tif")));
        }
        assertThat(Arrays.mismatch(written.get(0), written.get(1))).isEqualTo(-1);
        try (LayerTiff tiff = LayerTiff.open(folder.resolve("threads3/slope.tif"))) {
            assertThat(tiff.read(0, 16, new Window(100, 66, 1, 1)))
                    .containsExactly(tiff.read(0, 1, new Window(1600, 1056, 1, 1)));
        }
    }

    @Test
    void damageIsReportedAndNeverReadAsValues() throws IOException {
        byte[] bytes = Files.readAllBytes(large);
        Path cut = Files.write(folder.resolve("cut.tif"), Arrays.copyOf(bytes, bytes.length / 2));
        assertThatThrownBy(() -> LayerTiff.open(cut))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("cut.tif is damaged");
        bytes[bytes.length - 50] ^= 1;
        try (LayerTiff flipped = LayerTiff.open(Files.write(folder.resolve("flipped.tif"), bytes))) {
            assertThatThrownBy(() -> flipped.read(0, 1, new Window(WIDTH - 1, HEIGHT - 1, 1, 1)))
                    .isInstanceOf(BadInputException.class);
        }
    }

    @Test
    void cellsInDegreesAreDrawnInTheGroundsProportions() {
        try (LayerTiff tiff = LayerTiff.open(Outside.project("sample-data/jacksboro.tif"))) {
            assertThat(tiff.cellAspect()).isCloseTo(1 / Math.cos(Math.toRadians(36.3)), within(0.005));
        }
    }

    @Property(seed = "1")
    void theChosenStepIsTheFinestThatFits(@ForAll @IntRange(min = 1, max = 2_000_000) int width) {
        Window area = new Window(0, 0, width, 1);
        int step = TilePyramid.stepFor(area, 256);
        assertThat(Integer.bitCount(step)).isOne();
        assertThat(Thinning.of(area, step).width()).isLessThanOrEqualTo(256).isGreaterThan(step == 1 ? 0 : 128);
    }
}
