package org.tiltmap.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.ServiceLoader;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tiltmap.core.climate.ClimateZone;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.desktop.model.request.RunRequest;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Ramp;
import org.tiltmap.layers.spi.Viewer;
import org.tiltmap.layers.store.MapSpec;
import org.tiltmap.layers.store.SitingFiles;
import org.tiltmap.layers.support.Progress;
import org.tiltmap.testing.Outside;

/** The window in a process of its own, since JavaFX starts only once per process. */
class LaunchTest {
    @TempDir
    Path folder;

    /** What the command line does with the service. */
    static final class Program {
        public static void main(String[] args) {
            try {
                ServiceLoader.load(Viewer.class).findFirst().orElseThrow().show(Path.of(args[0]), Path.of(args[1]));
                System.out.print("shown");
            } catch (Viewer.Unavailable | BadInputException e) {
                System.out.print(e.getMessage());
            }
            System.exit(0);
        }
    }

    private String launch(Path run, String display, boolean withJavaFx) throws IOException, InterruptedException {
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> withJavaFx || !entry.contains("openjfx"))
                .collect(Collectors.joining(File.pathSeparator));
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.awt.headless=true",
                        "-Duser.home=" + folder.resolve("home"),
                        "-Djavafx.cachedir=" + System.getProperty("javafx.cachedir"),
                        "-cp",
                        classPath,
                        Program.class.getName(),
                        run.toString(),
                        folder.resolve("shot.png").toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().remove("XDG_CONFIG_HOME");
        builder.environment().compute("DISPLAY", (name, own) -> display);
        Process process = builder.start();
        try {
            assertThat(process.waitFor(3, TimeUnit.MINUTES)).isTrue();
            return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    void aScreenshotShowsTheMapAndLeavesNoTrace() throws Exception {
        User.needDisplay();
        Path run = folder.resolve("run");
        MapSpec spec = new MapSpec(
                Outside.project("sample-data/jacksboro.tif"),
                null,
                null,
                "builtin",
                Catalogue.select("zone"),
                SitingFiles.NONE);
        new RunRequest(spec, Scenario.DEFAULT, null, run).run(stage -> Progress.SILENT, new Notices());
        assertThat(launch(run, System.getenv("DISPLAY"), true)).isEqualTo("shown");
        BufferedImage image = ImageIO.read(folder.resolve("shot.png").toFile());
        int[] middle = image.getRGB(image.getWidth() / 2 - 100, image.getHeight() / 2 - 50, 100, 100, null, 0, 100);
        // One class in many shades: the relief has been drawn too.
        assertThat(middle).contains(0xff000000 | Ramp.CLASSES.classRgb(ClimateZone.TEMPERATE.code()));
        assertThat(Arrays.stream(middle).distinct().count()).isGreaterThan(20);
        assertThat(folder.resolve("home/.config")).doesNotExist();
    }

    @Test
    void aMissingDisplayOrJavaFxIsReported() throws Exception {
        Assumptions.assumeTrue(DesktopViewer.usesX11());
        assertThat(launch(folder, null, true)).isEqualTo("There is no display: DISPLAY is not set.");
        // A malformed name, which leads to no socket.
        assertThat(launch(folder, "nonsense", true)).isEqualTo("The display nonsense does not answer.");
        assertThat(launch(folder, "nonsense", false)).startsWith("JavaFX is missing");
    }
}
