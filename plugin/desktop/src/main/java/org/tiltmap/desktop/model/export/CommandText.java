package org.tiltmap.desktop.model.export;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.scenario.Key;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.desktop.model.run.RunData;
import org.tiltmap.desktop.model.whatif.WhatIfParameter;
import org.tiltmap.layers.store.MapSpec;
import org.tiltmap.layers.store.SitingFiles;
import org.tiltmap.layers.store.StoredRun;

/** The command line that repeats a run. */
public final class CommandText {
    private static final Pattern PLAIN = Pattern.compile("[\\w./:=+@-][\\w./:=+@,-]*");

    private CommandText() {}

    /** The arguments of `tiltmap`, with a new output folder beside the run. */
    public static List<String> arguments(RunData data, Scenario scenario) {
        StoredRun run = data.run();
        List<String> words = new ArrayList<>();
        Scenario base = Scenario.DEFAULT;
        if (run.origin().compared() != null) {
            if (data.yieldRun().origin().compared() != null) {
                throw new BadInputException("The map that this comparison read is gone, so it cannot be repeated.");
            }
            base = data.yieldRun().scenario();
            words.addAll(List.of("compare", data.yieldRun().folder().toString()));
            words.addAll(flags(data.siting()));
            Path dem = data.inputs().demPath();
            if (dem != null && !dem.equals(data.yieldRun().origin().dem())) {
                words.addAll(List.of("--dem", dem.toString()));
            }
            if (data.siting().exclusions().isEmpty()) {
                words.addAll(List.of("--exclude", Key.NONE));
            }
        } else {
            words.add("map");
            words.addAll(
                    flags(
                            data.spec()
                                    .orElseThrow(
                                            () -> new BadInputException(
                                                    "This run was made by an older Tiltmap, which did not record its flags. Its run.json lists its inputs."))));
        }
        WhatIfParameter.assignments(base, scenario).forEach(assignment -> words.addAll(List.of("--set", assignment)));
        boolean own = WhatIfParameter.assignments(run.scenario(), scenario).isEmpty();
        String stem = run.folder() + (own ? "-again" : "-what-if");
        words.add("--out");
        words.add(Stream.iterate(1, n -> n + 1)
                .map(n -> n == 1 ? stem : stem + "-" + n)
                .filter(name -> !Files.exists(Path.of(name)))
                .findFirst()
                .orElseThrow());
        return words;
    }

    /** One line for this system's shell. */
    public static String line(String program, List<String> arguments) {
        boolean windows = File.separatorChar == '\\';
        return Stream.concat(Stream.of(program), arguments.stream())
                .map(word -> windows ? forWindows(word) : forPosix(word))
                .collect(Collectors.joining(" "));
    }

    private static List<String> flags(MapSpec map) {
        List<String> flags = new ArrayList<>();
        flag(flags, "--dem", map.dem());
        flag(flags, "--cell-size", map.cellSize());
        flag(flags, "--bbox", map.bbox());
        flag(flags, "--climate", map.climate());
        flag(flags, "--layers", map.layerNames());
        flags.addAll(flags(map.siting()));
        return flags;
    }

    private static List<String> flags(SitingFiles siting) {
        List<String> flags = new ArrayList<>();
        flag(flags, "--regions", siting.regions());
        flag(flags, "--name-field", siting.nameField());
        flag(flags, "--encoding", siting.table().encoding());
        flag(flags, "--crs", siting.table().crs());
        flag(flags, "--table-layer", siting.table().layer());
        if (siting.table().skipBadRows()) {
            flags.add("--skip-bad-rows");
        }
        siting.exclusions().forEach(text -> flag(flags, "--exclude", text));
        return flags;
    }

    private static void flag(List<String> flags, String name, @Nullable Object value) {
        if (value != null) {
            flags.addAll(List.of(name, value.toString()));
        }
    }

    private static String forPosix(String word) {
        return PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    private static String forWindows(String word) {
        return word.matches("[\\w.-]+") ? word : "\"" + word.replace("\"", "\"\"") + "\"";
    }
}
