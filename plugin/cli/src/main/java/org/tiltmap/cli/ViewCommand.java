package org.tiltmap.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.layers.run.SitingPipeline;
import org.tiltmap.layers.spi.Viewer;
import org.tiltmap.layers.store.StoredRun;
import org.tiltmap.layers.support.files.OutputFolder;
import org.tiltmap.layers.support.files.OutputTarget;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "view",
        description = "Open the map window, to make a run or to explore one.",
        footer = {"  tiltmap view", "  tiltmap view out/algeria", "  tiltmap view out/algeria --screenshot algeria.png"
        })
final class ViewCommand extends Subcommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "DIR",
            arity = "0..1",
            description =
                    "A folder that `tiltmap map`, `plan`, `compare` or `roofs` wrote. Without one, the start page opens.")
    private @Nullable Path folder;

    @Option(names = "--screenshot", paramLabel = "FILE.png", description = "Draw the window into a picture, and exit.")
    private @Nullable Path screenshot;

    @Option(names = "--overwrite", description = "Replace a picture that Tiltmap did not write.")
    private boolean overwrite;

    @Override
    public Integer call() {
        if (screenshot != null && !screenshot.toString().matches("(?i).*\\.png")) {
            throw new BadInputException("--screenshot " + screenshot + " is not a PNG. End the name with .png.");
        }
        if (screenshot != null) {
            // Refused now, before the window opens.
            OutputFolder.beside(new OutputTarget(screenshot, overwrite), List.of())
                    .close();
        }
        try {
            viewer().show(folder, screenshot);
        } catch (Viewer.Unavailable e) {
            e.printStackTrace();
            String instead = instead();
            terminal.line("Error: the window cannot open. " + e.getMessage());
            terminal.line(instead);
            return 1;
        }
        if (screenshot != null) {
            terminal.result("Wrote " + screenshot);
        }
        return 0;
    }

    private static Viewer viewer() throws Viewer.Unavailable {
        String missing = "This copy of Tiltmap was started without its window, or without JavaFX for this system.";
        try {
            return ServiceLoader.load(Viewer.class)
                    .findFirst()
                    .orElseThrow(() -> new Viewer.Unavailable(missing, null));
        } catch (ServiceConfigurationError | LinkageError e) {
            throw new Viewer.Unavailable(missing, e);
        }
    }

    private String instead() {
        if (folder == null) {
            return "`tiltmap map --regions FILE` needs no display, and writes a report.html to open in any browser.";
        }
        Path report = StoredRun.read(folder).folder().resolve(SitingPipeline.REPORT);
        return Files.exists(report)
                ? "Open " + report + " in a browser instead."
                : "Look at the .png files in " + folder + " instead. A map with --regions also has a report.html.";
    }
}
