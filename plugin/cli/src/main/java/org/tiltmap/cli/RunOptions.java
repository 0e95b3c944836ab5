package org.tiltmap.cli;

import org.jspecify.annotations.Nullable;
import org.tiltmap.layers.input.climate.ClimateChoice;
import org.tiltmap.layers.input.climate.ClimateChoices;
import org.tiltmap.layers.support.Workers;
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

    @Option(names = "--threads", paramLabel = "N", description = "Worker threads. Default: one for each core.")
    private @Nullable Integer threads;

    @Option(names = "--overwrite", description = "Replace files that Tiltmap did not write, or that you have edited.")
    boolean overwrite;

    ClimateChoice climate(TableFlags table) {
        return ClimateChoices.named(climate, table.options());
    }

    Workers workers() {
        return threads == null ? Workers.forThisMachine() : new Workers(threads);
    }
}
