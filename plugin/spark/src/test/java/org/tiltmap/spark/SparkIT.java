package org.tiltmap.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.run.MapPipeline;
import org.tiltmap.layers.run.RunContext;
import org.tiltmap.layers.store.MapSpec;
import org.tiltmap.layers.store.SitingFiles;
import org.tiltmap.layers.store.StoredRun;
import org.tiltmap.layers.support.Progress;
import org.tiltmap.layers.support.Workers;
import org.tiltmap.layers.support.files.OutputTarget;
import org.tiltmap.testing.Maps;
import org.tiltmap.testing.Outside;
import org.tiltmap.testing.Program;
import org.tiltmap.testing.Ridges;
import org.tiltmap.testing.Runs;

/** The submit jar under Spark's own launcher. The master, its workers and their executors all listen on loopback. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Spark's local cluster needs a Unix")
class SparkIT {
    private static final Path TARGET = Outside.project("plugin/spark/target");
    private static final Path JAR = TARGET.resolve("tiltmap-spark-submit.jar");
    private static final String LAYERS = "tilt,yield,npv,shade";
    private static final String DISTANCE = "terrain.distance=5000";
    private static final String LIMIT = "limit.slope=15";

    @TempDir
    static Path folder;

    private static Map<String, String> environment;
    private static List<Object> java;

    @BeforeAll
    static void mapOnTheLocalEngine() throws IOException {
        Path home = Files.createDirectory(folder.resolve("spark"));
        Files.createSymbolicLink(home.resolve("jars"), TARGET.resolve("spark/jars"));
        environment = Map.of(
                "SPARK_HOME", home.toString(),
                "SPARK_SCALA_VERSION", "2.13",
                "SPARK_LOCAL_IP", "127.0.0.1",
                "SPARK_LOCAL_HOSTNAME", "127.0.0.1",
                "JAVA_HOME", System.getProperty("java.home"));
        java = List.of(
                Program.JAVA,
                "-Xmx512m",
                "-XX:TieredStopAtLevel=1",
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "-cp");
        Path dem = Ridges.write(folder.resolve("dem.tif"), 1100, 400, 400);
        Notices notices = new Notices();
        MapSpec spec = new MapSpec(dem, null, null, "builtin", Catalogue.select(LAYERS), SitingFiles.NONE);
        MapPipeline.run(
                spec,
                Maps.scenario(DISTANCE, LIMIT),
                new OutputTarget(folder.resolve("local"), false),
                null,
                new RunContext(new Workers(2), stage -> Progress.SILENT, notices));
    }

    @AfterAll
    static void unlink() throws IOException {
        Files.delete(folder.resolve("spark/jars"));
    }

    private static Program map(String engine, String out, List<String> more, Object... start) throws IOException {
        List<String> flags = new ArrayList<>(List.of(
                "map",
                "--engine",
                engine,
                "--dem",
                "dem.tif",
                "--layers",
                LAYERS,
                "--set",
                DISTANCE,
                "--set",
                LIMIT,
                "--out",
                out));
        flags.addAll(more);
        return Program.start(
                folder,
                environment,
                Stream.of(java, List.of(start), flags).flatMap(List::stream).toArray());
    }

    private static void awaitATile(Program run, String out) throws IOException, InterruptedException {
        Instant limit = Instant.now().plus(Duration.ofMinutes(4));
        while (!holdsATile(folder.resolve(out).toFile())) {
            assertThat(run.process().isAlive() && Instant.now().isBefore(limit))
                    .as(run.output())
                    .isTrue();
            Thread.sleep(20);
        }
    }

    private static boolean holdsATile(File file) {
        return file.getName().matches(".*\\.(tile|block)")
                || Stream.ofNullable(file.listFiles()).flatMap(Arrays::stream).anyMatch(SparkIT::holdsATile);
    }

    private static void assertSameAsTheLocalEngine(String out) {
        StoredRun local = StoredRun.read(folder.resolve("local"));
        StoredRun run = StoredRun.read(folder.resolve(out));
        for (Layer layer : local.layers()) {
            assertThat(Arrays.mismatch(Runs.values(run.raster(layer)), Runs.values(local.raster(layer))))
                    .as(layer.name())
                    .isEqualTo(-1);
        }
        for (String table : List.of("candidates.csv", "exclusions.csv")) {
            assertThat(run.folder().resolve(table))
                    .hasSameBinaryContentAs(local.folder().resolve(table));
        }
    }

    @Test
    void theMapIsTheLocalEnginesThoughAnExecutorIsKilledMidway() throws Exception {
        try (Program run = map(
                "spark",
                "cluster",
                List.of("--blocks", "256"),
                TARGET.resolve("spark/jars/*"),
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                "local-cluster[2,1,640]",
                "--conf",
                "spark.executor.memory=640m",
                "--conf",
                "spark.ui.enabled=false",
                "--conf",
                "spark.worker.ui.port=0",
                JAR)) {
            awaitATile(run, "cluster");
            Matcher busy = Pattern.compile("Starting task .*?executor (\\d+)").matcher(run.output());
            assertThat(busy.find()).as(run.output()).isTrue();
            ProcessHandle executor = run.process()
                    .descendants()
                    .filter(child -> String.join(" ", child.info().arguments().orElse(new String[0]))
                            .contains("--executor-id " + busy.group(1) + " "))
                    .findFirst()
                    .orElseThrow();
            assertThat(executor.destroyForcibly()).isTrue();
            assertThat(run.exitsWith(0))
                    .contains("Lost executor " + busy.group(1), "ExecutorLostFailure")
                    .containsPattern("Starting task \\d+\\.1 ");
        }
        assertSameAsTheLocalEngine("cluster");
    }

    @Test
    void sparksLocalModeFinishesWhatAKilledLocalEngineBegan() throws Exception {
        Object[] start = {TARGET.resolve("spark/jars/*") + File.pathSeparator + JAR, "org.tiltmap.cli.Main"};
        try (Program run = map(
                "local",
                "resumed",
                List.of(),
                Outside.project("plugin/cli/target/tiltmap.jar"),
                "org.tiltmap.cli.Main")) {
            awaitATile(run, "resumed");
            run.process().destroyForcibly().waitFor();
        }
        assertThat(folder.resolve("resumed").toFile().list()).allMatch(name -> name.startsWith("."));
        assertThat(map("spark", "resumed", List.of(), start).exitsWith(0))
                .containsPattern("An interrupted run had finished \\d+ of the 10 tiles")
                .contains("on local[")
                .doesNotContain("INFO", "WARN");
        assertSameAsTheLocalEngine("resumed");
        assertThat(folder.resolve("resumed/score.tif")).hasSameBinaryContentAs(folder.resolve("local/score.tif"));
        assertThat(folder.resolve("resumed").toFile().list())
                .containsExactlyInAnyOrder(folder.resolve("local").toFile().list());
    }
}
