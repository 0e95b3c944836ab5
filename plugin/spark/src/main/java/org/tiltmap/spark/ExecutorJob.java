package org.tiltmap.spark;

import java.io.File;
import java.io.Serializable;
import java.nio.file.Files;
import java.util.List;
import java.util.UUID;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Setting;
import org.tiltmap.layers.spi.TileJobSpec;
import org.tiltmap.layers.store.InputFile;

/**
 * A {@link TileJobSpec} in the form that is sent to an executor.
 *
 * @param stamps the size and time of each input, as the driver sees it
 * @param run tells two runs of the same map apart
 */
record ExecutorJob(String json, List<String> stamps, UUID run) implements Serializable {
    static ExecutorJob of(TileJobSpec job) {
        return new ExecutorJob(
                job.json(), job.inputs().stream().map(ExecutorJob::stamp).toList(), UUID.randomUUID());
    }

    /** Refuses a machine that would read other files than the driver did, or whose tiles would not reach it. */
    TileJobSpec checked() {
        TileJobSpec job = TileJobSpec.parse(json);
        for (int i = 0; i < stamps.size(); i++) {
            InputFile input = job.inputs().get(i);
            // Hash only if the stamp differs. Otherwise every executor on a shared disk would read the whole DEM.
            if (!stamp(input).equals(stamps.get(i)) && !input.isUnchanged()) {
                throw new BadInputException(
                        input.path()
                                + " is missing or different on an executor. Put the inputs where every machine sees them under the same path.");
            }
        }
        if (!Files.isDirectory(job.store().folder())) {
            throw new BadInputException(
                    Message.of("An executor cannot see " + job.store().folder() + ".")
                            .remedy("Give an ", Setting.OUT, " that every machine sees under the same path."));
        }
        return job;
    }

    private static String stamp(InputFile input) {
        File file = input.path().toFile();
        return file.length() + " " + file.lastModified();
    }
}
