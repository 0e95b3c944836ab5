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
import org.tiltmap.core.scenario.Preset;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Text;
import org.tiltmap.desktop.model.run.RunData;
import org.tiltmap.desktop.model.whatif.WhatIfParameter;
import org.tiltmap.layers.store.MapSpec;
import org.tiltmap.layers.store.RunKind;
import org.tiltmap.layers.store.SitingFiles;
import org.tiltmap.layers.store.StoredRun;
import org.tiltmap.layers.support.web.OnlinePaths;

/** The command line that repeats a run. */
public final class CommandText {
    private static final Pattern PLAIN = Pattern.compile("[\\w./:=+@-][\\w./:=+@,-]*");
    private static final String NO_FLAGS =
            "This run was made by an older Tiltmap, which did not record its flags. Its run.json lists its inputs.";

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
            flags(words, data.siting());
            Path dem = data.inputs().demPath();
            if (dem != null && !dem.equals(data.yieldRun().origin().dem())) {
                flag(words, "--dem", dem);
            }
            if (data.siting().exclusions().isEmpty()) {
                flag(words, "--exclude", Key.NONE);
            }
        } else {
            MapSpec map = data.spec().orElseThrow(() -> new BadInputException(NO_FLAGS));
            words.add(Text.word(run.kind()));
            base = run.kind() == RunKind.PLAN ? Preset.GROUND.scenario() : base;
            flag(words, "--dem", map.dem());
            flag(words, "--cell-size", map.cellSize());
            flag(words, "--bbox", map.bbox());
            flag(words, "--climate", map.climate());
            flag(words, "--layers", map.layerNames());
            flags(words, map.siting());
        }
        WhatIfParameter.assignments(base, scenario).forEach(assignment -> flag(words, "--set", assignment));
        boolean own = run.scenario().differences(scenario).isEmpty();
        String stem = run.folder() + (own ? "-again" : "-what-if");
        String out = stem;
        for (int n = 2; Files.exists(Path.of(out)); n++) {
            out = stem + "-" + n;
        }
        flag(words, "--out", out);
        return words;
    }

    /** One line for this system's shell. */
    public static String line(String program, List<String> arguments) {
        boolean windows = File.separatorChar == '\\';
        return Stream.concat(Stream.of(program), arguments.stream())
                .map(word -> windows ? forWindows(word) : forPosix(word))
                .collect(Collectors.joining(" "));
    }

    private static void flags(List<String> flags, SitingFiles siting) {
        flag(flags, "--area", siting.area());
        flag(flags, "--regions", siting.regions());
        flag(flags, "--name-field", siting.nameField());
        flag(flags, "--encoding", siting.table().encoding());
        flag(flags, "--crs", siting.table().crs());
        flag(flags, "--to-crs", siting.toCrs());
        flag(flags, "--table-layer", siting.table().layer());
        if (siting.table().skipBadRows()) {
            flags.add("--skip-bad-rows");
        }
        siting.exclusions().forEach(text -> flag(flags, "--exclude", text));
    }

    private static void flag(List<String> flags, String name, @Nullable Object value) {
        if (value != null) {
            flags.addAll(List.of(name, value instanceof Path path ? OnlinePaths.text(path) : value.toString()));
        }
    }

    private static String forPosix(String word) {
        return PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    private static String forWindows(String word) {
        return word.matches("[\\w.-]+") ? word : "\"" + word.replace("\"", "\"\"") + "\"";
    }
}
