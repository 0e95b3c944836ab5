package org.tiltmap.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.layers.input.scenario.ScenarioJson;
import org.tiltmap.layers.run.SideBySidePipeline;
import org.tiltmap.layers.run.SitingPipeline;
import org.tiltmap.layers.store.StoredRun;
import org.tiltmap.layers.support.files.OutputTarget;

/** What `compare` does with more than one run or scenario. */
record SideBySideRuns(Path first, List<Path> others, OutputTarget target, Terminal terminal) {
    private static final Set<String> FLAGS_FOR_RUNS = Set.of("--out", "--overwrite", "--threads");

    /**
     * @param flags those that were given
     * @param compare applies a scenario to the first run, and writes the result to a folder
     */
    void run(List<String> flags, BiConsumer<Scenario, Path> compare) {
        SideBySidePipeline.refuseRunFolder(target);
        StoredRun base = StoredRun.readLand(first);
        List<Path> given = Stream.concat(Stream.of(first), others.stream()).toList();
        List<String> names = SideBySidePipeline.names(given);
        List<Path> folders = new ArrayList<>();
        // Every input is read before anything is computed.
        Map<Path, Scenario> scenarios = new LinkedHashMap<>();
        for (Path path : given) {
            Path folder = Files.isRegularFile(path)
                    ? target.path().resolve(names.get(folders.size()))
                    : StoredRun.readLand(path).folder();
            if (Files.isRegularFile(path)) {
                scenarios.put(folder, ScenarioJson.read(path, base.scenario(), terminal.notices));
            }
            folders.add(folder);
        }
        List<String> unused =
                flags.stream().filter(flag -> !FLAGS_FOR_RUNS.contains(flag)).toList();
        if (scenarios.isEmpty() && !unused.isEmpty()) {
            throw new BadInputException(
                    unused.get(0) + " cannot change finished runs. Leave it out, or apply it to one run first.");
        }
        scenarios.forEach((folder, scenario) -> compare.accept(scenario, folder));
        SideBySidePipeline.run(folders, target, terminal.notices).forEach(terminal::result);
        terminal.result("Open the report: " + target.path().resolve(SitingPipeline.REPORT));
    }
}
