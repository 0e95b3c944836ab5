package org.tiltmap.layers.run;

import java.nio.file.Path;
import java.util.function.Function;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.support.Progress;
import org.tiltmap.layers.support.Workers;

/**
 * Where and how a run's work is done.
 *
 * @param overwrite whether files that no run wrote, or that were edited since, may be replaced
 * @param progress gives a listener for each stage, by what the stage counts
 */
public record RunContext(
        Path folder, boolean overwrite, Workers workers, Function<String, Progress> progress, Notices notices) {}
