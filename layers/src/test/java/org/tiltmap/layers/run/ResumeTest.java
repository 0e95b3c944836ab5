package org.tiltmap.layers.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.spi.Cluster;
import org.tiltmap.layers.spi.ClusterTask;
import org.tiltmap.layers.store.MapSpec;
import org.tiltmap.layers.store.SitingFiles;
import org.tiltmap.layers.support.Progress;
import org.tiltmap.layers.support.Workers;
import org.tiltmap.layers.support.files.OutputTarget;
import org.tiltmap.testing.InProcessCluster;
import org.tiltmap.testing.Maps;
import org.tiltmap.testing.Ridges;

class ResumeTest {
    private static final Scenario NEAR = Maps.scenario("terrain.distance=1500", "terrain.directions=8");
    private static final String LAYERS = "slope,horizon,yield,tilt_reg";

    @TempDir
    Path folder;

    private Path dem;
    private Path out;

    @BeforeEach
    void sixTiles() throws IOException {
        dem = Ridges.write(folder.resolve("dem.tif"), 1300, 70, 300);
        out = folder.resolve("out");
    }

    private List<String> map(Path into, Scenario scenario, Progress progress, Cluster cluster) {
        Notices notices = new Notices();
        MapSpec spec = new MapSpec(dem, null, null, "builtin", Catalogue.select(LAYERS), SitingFiles.NONE);
        MapPipeline.run(
                spec,
                scenario,
                new OutputTarget(into, false),
                cluster,
                new RunContext(new Workers(1), stage -> progress, notices));
        return notices.all();
    }

    private List<String> map(Path into, Scenario scenario) {
        return map(into, scenario, Progress.SILENT, null);
    }

    /** Stops a map at its first tile. */
    private List<Path> interrupt(Scenario scenario) throws IOException {
        Progress stopper = (done, total) -> {
            if (done > 0) {
                throw new CancellationException();
            }
        };
        assertThatThrownBy(() -> map(out, scenario, stopper, null)).isInstanceOf(CancellationException.class);
        return tiles();
    }

    private List<Path> tiles() throws IOException {
        try (Stream<Path> rows = Files.find(out.resolve(".tiltmap-tiles"), 2, (path, about) -> path.endsWith("0"))) {
            return Arrays.stream(rows.findFirst().orElseThrow().toFile().listFiles())
                    .map(File::toPath)
                    .filter(file -> file.toString().endsWith(".tile"))
                    .sorted()
                    .toList();
        }
    }

    private void assertSameAsAFreshMap(Scenario scenario) {
        map(folder.resolve("fresh"), scenario);
        for (String layer : LAYERS.split(",")) {
            for (String ending : List.of(".tif", ".png", ".sld")) {
                assertThat(out.resolve(layer + ending))
                        .hasSameBinaryContentAs(folder.resolve("fresh/" + layer + ending));
            }
        }
        assertThat(out.toFile().list()).noneMatch(name -> name.startsWith("."));
    }

    @Test
    void anInterruptedMapResumesAndGivesTheSameFiles() throws IOException {
        Path first = interrupt(NEAR).get(0);
        assertThat(out.toFile().list()).containsExactly(".tiltmap-tiles");
        FileTime longAgo = FileTime.fromMillis(0);
        Files.setLastModifiedTime(first, longAgo);
        List<Long> times = new ArrayList<>();
        List<String> reported =
                map(out, NEAR, (done, total) -> times.add(first.toFile().lastModified()), null);
        assertThat(times).as("the first tile is never written again").containsOnly(0L);
        assertThat(reported)
                .anyMatch(notice -> notice.matches("An interrupted run had finished [1-5] of the 6 tiles.*"));
        assertSameAsAFreshMap(NEAR);
    }

    @Test
    void aClusterGetsOnlyTheMissingTilesAndItsNoticesArrive() throws IOException {
        Scenario farFromAlgeria = NEAR.with("regression.model=algeria");
        List<ClusterTask> asked = new ArrayList<>();
        List<String> ofCluster =
                map(folder.resolve("cluster"), farFromAlgeria, Progress.SILENT, new InProcessCluster(2, asked));
        assertThat(asked).hasSize(6);
        assertThat(ofCluster)
                .containsExactlyInAnyOrderElementsOf(map(folder.resolve("local"), farFromAlgeria))
                .anyMatch(notice -> notice.contains("algeria equation"));

        interrupt(farFromAlgeria);
        asked.clear();
        map(out, farFromAlgeria, Progress.SILENT, new InProcessCluster(2, asked));
        assertThat(asked).isNotEmpty().noneMatch(task -> task.items().get(0)[0] == 0);
        assertSameAsAFreshMap(farFromAlgeria);
    }

    @Test
    void damagedTilesAreComputedAgain() throws IOException {
        Path first = interrupt(NEAR).get(0);
        byte[] bytes = Files.readAllBytes(first);
        bytes[bytes.length / 2] ^= 1;
        Files.write(first, bytes);
        Files.write(first.resolveSibling("1280.tile"), new byte[0]);
        map(out, NEAR);
        assertSameAsAFreshMap(NEAR);
    }

    @Test
    void tilesOfOtherAssumptionsAreNotUsed() throws IOException {
        interrupt(NEAR.with("system.losses=30"));
        assertThat(map(out, NEAR)).anyMatch(notice -> notice.contains("Its tiles are not used"));
        assertSameAsAFreshMap(NEAR);
    }

    @Test
    void tilesOfOtherHeightsUnderTheSameNameAreNotUsed() throws IOException {
        interrupt(NEAR);
        FileTime before = Files.getLastModifiedTime(dem);
        Files.setLastModifiedTime(Ridges.write(dem, 1300, 70, 150), before);
        map(out, NEAR);
        assertSameAsAFreshMap(NEAR);
    }

    @Test
    void tilesFromBeforeTheHeightsWereGivenAUnitAreNotUsed() throws IOException {
        interrupt(NEAR);
        Files.writeString(
                folder.resolve("dem.tif.aux.xml"),
                "<PAMDataset><PAMRasterBand band='1'><UnitType>ft</UnitType></PAMRasterBand></PAMDataset>");
        map(out, NEAR);
        assertSameAsAFreshMap(NEAR);
    }

    @Test
    void aClusterWhoseTilesGoElsewhereIsRefused() {
        Cluster idle = (job, threads, reported) -> new Cluster.Session() {
            @Override
            public int cores() {
                return 1;
            }

            @Override
            public void run(List<ClusterTask> tasks, Progress progress, Consumer<ClusterTask.Result> receiver) {}

            @Override
            public void close() {}
        };
        assertThatThrownBy(() -> map(out, NEAR, Progress.SILENT, idle))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("every machine sees");
    }
}
