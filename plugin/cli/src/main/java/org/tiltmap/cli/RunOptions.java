package org.tiltmap.cli;

import org.jspecify.annotations.Nullable;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.layers.input.climate.ClimateChoices;
import org.tiltmap.layers.input.dem.Dem;
import org.tiltmap.layers.run.SitesPipeline;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of every command that computes. */
final class RunOptions {
    @Option(
            names = "--climate",
            paramLabel = "SOURCE",
            description =
                    "builtin (the default), clear-sky, nasa-power, pvgis (for sites), a weather file, a table of stations, a raster, or a folder of either.")
    String climate = "builtin";

    @Mixin
    ScenarioOptions assumptions = new ScenarioOptions();

    @Mixin
    WorkOptions work = new WorkOptions();

    SitesPipeline sites(Scenario scenario, TableFlags table, @Nullable Dem dem, Terminal terminal) {
        return new SitesPipeline(scenario, ClimateChoices.named(climate, table.options()), dem, work.context(terminal));
    }
}
