package org.tiltmap.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.scenario.Preset;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.input.scenario.ScenarioJson;
import picocli.CommandLine.Option;

/** The flags that set assumptions. */
final class ScenarioOptions {
    @Option(
            names = "--preset",
            paramLabel = "NAME",
            description =
                    "Assumptions to start from. ground: a utility plant in rows. roof: modules close to a roof. argentina: that paper's drive, limits and prices.")
    private @Nullable String preset;

    @Option(
            names = "--scenario",
            paramLabel = "FILE.json",
            description = "Assumptions that replace the defaults; an earlier run.json also works.")
    private @Nullable Path file;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description =
                    "One assumption, which overrides the file's. Repeatable. `tiltmap scenario --explain` lists the keys.")
    private List<String> assignments = new ArrayList<>();

    Scenario scenario(Notices notices) {
        return scenario(Scenario.DEFAULT, notices);
    }

    Scenario scenario(Scenario base, Notices notices) {
        Scenario start = preset == null ? base : Preset.named(preset).appliedTo(base);
        Scenario scenario = file == null ? start : ScenarioJson.read(file, start, notices);
        for (String assignment : assignments) {
            scenario = scenario.with(assignment);
        }
        return scenario;
    }
}
