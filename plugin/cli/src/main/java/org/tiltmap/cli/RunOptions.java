package org.tiltmap.cli;

import org.tiltmap.layers.input.climate.ClimateChoice;
import org.tiltmap.layers.input.climate.ClimateChoices;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of every command that computes. */
final class RunOptions {
    @Option(
            names = "--climate",
            paramLabel = "SOURCE",
            description =
                    "builtin (the default), clear-sky, nasa-power, a weather file, a table of stations, a raster, or a folder of either.")
    String climate = "builtin";

    @Mixin
    ScenarioOptions assumptions = new ScenarioOptions();

    @Mixin
    WorkOptions work = new WorkOptions();

    ClimateChoice climate(TableFlags table) {
        return ClimateChoices.named(climate, table.options());
    }
}
