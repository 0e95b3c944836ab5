package org.tiltmap.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.layers.input.climate.ClimateChoices;
import org.tiltmap.layers.study.tracker.TrackPipeline;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "track",
        description = "Find which way of mounting or moving panels pays best.",
        footer = {
            "  tiltmap track sites.csv --out out/track",
            "  tiltmap track sites.csv --dem heights.tif --preset ground --out out/plant",
            "  tiltmap track sites.csv --set track.preferences=1,3,1 --out out/thrifty",
            "  tiltmap track sites.csv --preset argentina --climate station.epw --out out/paper"
        })
@SuppressWarnings("NullAway.Init")
final class TrackCommand extends Subcommand implements Runnable {
    @Parameters(paramLabel = "FILE", description = "The sites, as for `tiltmap sites`.")
    private Path file;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description = "The folder for strategies.csv, the hourly schedules and report.html.")
    private Path out;

    @Option(
            names = "--climate",
            paramLabel = "SOURCE",
            description = "For sites without their own: builtin (the default), or any source of `tiltmap sites`.")
    private String climate = "builtin";

    @Option(
            names = "--dem",
            paramLabel = "FILE",
            description = "An elevation model, for terrain shading, the slope and sites without an altitude.")
    private @Nullable Path dem;

    @Mixin
    private ScenarioOptions assumptions = new ScenarioOptions();

    @Mixin
    private WorkOptions work = new WorkOptions();

    @Mixin
    private TableFlags table = new TableFlags();

    @Override
    public void run() {
        Scenario scenario = assumptions.scenario(notices);
        TrackPipeline pipeline = new TrackPipeline(
                scenario, ClimateChoices.named(climate, table.options()), file, dem, work.context(terminal));
        for (String line : pipeline.run(table.options(), work.target(out))) {
            println(TextTable.printable(line));
        }
        println("Wrote strategies.csv, the schedules and report.html to " + out);
    }
}
