package org.tiltmap.layers.run;

import java.util.function.Function;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.support.Progress;
import org.tiltmap.layers.support.RunStage;
import org.tiltmap.layers.support.Workers;

/** The threads of a run, and who receives its progress and notices. */
public record RunContext(Workers workers, Function<RunStage, Progress> progress, Notices notices) {
    /** On every core, with one listener for all stages. */
    public static RunContext of(Progress progress, Notices notices) {
        return new RunContext(Workers.forThisMachine(), stage -> progress, notices);
    }

    public Progress progress(RunStage stage) {
        return progress.apply(stage);
    }
}
