package org.tiltmap.layers.run;

import java.util.function.Function;
import java.util.function.Predicate;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.support.Progress;
import org.tiltmap.layers.support.RunStage;
import org.tiltmap.layers.support.Workers;
import org.tiltmap.layers.support.web.Downloads;

/**
 * The threads of a run, and who receives its progress and notices.
 *
 * @param typed whether the user typed an address or an exclusion for this run. One that only a file names, such as a
 *     scenario or a stored run, is never downloaded
 */
public record RunContext(
        Workers workers, Function<RunStage, Progress> progress, Notices notices, Predicate<String> typed) {
    public RunContext(Workers workers, Function<RunStage, Progress> progress, Notices notices) {
        this(workers, progress, notices, text -> false);
    }

    /** On every core, with one listener for all stages. */
    public static RunContext of(Progress progress, Notices notices) {
        return new RunContext(Workers.forThisMachine(), stage -> progress, notices);
    }

    public Progress progress(RunStage stage) {
        return progress.apply(stage);
    }

    /** The permission to download what the user asked for. */
    public Downloads downloads() {
        return Downloads.asked(() -> progress(RunStage.KILOBYTES), notices);
    }
}
