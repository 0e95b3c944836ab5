package org.tiltmap.layers.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Setting;
import org.tiltmap.layers.support.files.Manifest;
import org.tiltmap.layers.support.files.SameFile;
import org.tiltmap.layers.support.files.Staging;

/** A run's folder while it is being written. An earlier run there is replaced only once the new one is complete. */
public final class RunFolder implements AutoCloseable {
    /** Writes files into the staging area and says what they are. */
    @FunctionalInterface
    public interface Content {
        RunRecord write(Staging staging) throws IOException;
    }

    private final Path folder;
    private final Staging staging;

    public RunFolder(Path folder) {
        this.folder = folder;
        this.staging = Staging.in(folder);
    }

    /**
     * @param names all that the content may write
     * @param overwrite whether files that no run wrote, or that were edited since, may be replaced
     */
    public RunRecord write(List<String> names, List<Path> inputs, boolean overwrite, Content content) {
        Manifest earlier = new Manifest(folder, RunRecord.NAME);
        refuseToDestroy(names, earlier, inputs, overwrite);
        try {
            RunRecord record = content.write(staging);
            Files.writeString(staging.file(RunRecord.NAME), record.json(staging));
            // A long run gives time to save a file here.
            refuseToDestroy(names, earlier, inputs, overwrite);
            // A GIS keeps statistics, overviews and indexes beside a file, and would use the old ones.
            staging.commit(earlier.names().stream()
                    .flatMap(name -> Stream.concat(
                            Stream.of("", ".aux.xml", ".ovr", "-wal", "-shm", "-journal")
                                    .map(ending -> name + ending),
                            Stream.of(".qix", ".sbn", ".sbx").map(ending -> name.replace(".shp", ending))))
                    .distinct()
                    .toList());
            TileStore.clear(folder);
            return record;
        } catch (IOException e) {
            throw staging.failure(e);
        } catch (UncheckedIOException e) {
            throw staging.failure(Objects.requireNonNullElse(e.getCause(), e));
        }
    }

    @Override
    public void close() {
        staging.close();
    }

    private void refuseToDestroy(List<String> names, Manifest earlier, List<Path> inputs, boolean overwrite) {
        List<String> arriving =
                Stream.concat(names.stream(), Stream.of(RunRecord.NAME)).toList();
        for (String name :
                Stream.concat(arriving.stream(), earlier.names().stream()).toList()) {
            Path file = folder.resolve(name);
            if (inputs.stream().anyMatch(input -> SameFile.test(input, file))) {
                throw new BadInputException(Message.of(file + " is an input of this run, which would replace it.")
                        .remedy("Choose another place with ", Setting.OUT, ".", "Choose another place."));
            }
        }
        if (!overwrite) {
            earlier.refuseOthers(arriving);
        }
    }
}
