package org.tiltmap.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.format.text.TextFile;
import org.tiltmap.layers.format.vector.Tables;
import org.tiltmap.layers.run.RunContext;
import org.tiltmap.layers.support.Workers;
import org.tiltmap.layers.support.files.OutputTarget;
import picocli.CommandLine.Option;

/** The flags that say how a command works and writes. */
final class WorkOptions {
    @Option(names = "--threads", paramLabel = "N", description = "Worker threads. Default: one for each core.")
    private @Nullable Integer threads;

    @Option(names = "--overwrite", description = "Replace files that Tiltmap did not write, or that you have edited.")
    boolean overwrite;

    RunContext context(Terminal terminal) {
        return new RunContext(
                threads == null ? Workers.forThisMachine() : new Workers(threads),
                stage -> terminal.progress(Text.word(stage).replace('-', ' ')),
                terminal.notices,
                terminal::wasTyped);
    }

    /** For a run, whose result is a folder. Someone who names a vector file expects something else. */
    OutputTarget folder(Path out) {
        String name = TextFile.nameOf(out);
        if (Tables.isVector(name) && !Files.isDirectory(out)) {
            throw new BadInputException("--out names a folder, and " + out
                    + " looks like a file. Write the run to a folder, and then export its layers: tiltmap export DIR --layers tilt,yield --as cells --out "
                    + out);
        }
        return target(out);
    }

    OutputTarget target(Path out) {
        return new OutputTarget(out, overwrite);
    }
}
