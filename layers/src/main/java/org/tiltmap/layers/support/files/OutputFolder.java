package org.tiltmap.layers.support.files;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Setting;

/**
 * Guards and writes the result files of one run. They appear together when all are complete. They never replace an
 * input, and replace a file that Tiltmap did not write, or that was edited since, only if the user allows it.
 */
public final class OutputFolder implements AutoCloseable {
    /** A GIS keeps statistics, overviews and indexes in sidecar files, which must be deleted with the old file. */
    private static final List<String> SIDECAR_SUFFIXES = List.of("", ".aux.xml", ".ovr", "-wal", "-shm", "-journal");

    private static final List<String> SHAPEFILE_INDEXES = List.of(".qix", ".sbn", ".sbx");

    /** How Tiltmap's own earlier files are recognised. */
    private sealed interface Ownership {}

    private record ByRecord(Manifest earlier) implements Ownership {}

    private record ByList() implements Ownership {}

    private record ByModel(boolean holdsEarlierModel) implements Ownership {}

    private final Staging staging;
    private final Path folder;
    private final boolean overwrite;
    private final List<Path> inputs;
    private final Ownership ownership;
    private final Set<String> reserved = new LinkedHashSet<>();
    private final List<String> stale = new ArrayList<>();

    private OutputFolder(Staging staging, Path folder, boolean overwrite, List<Path> inputs, Ownership ownership) {
        this.staging = staging;
        this.folder = folder;
        this.overwrite = overwrite;
        this.inputs = inputs;
        this.ownership = ownership;
    }

    /** A folder whose record, such as run.json, lists its files. The new run replaces all of the earlier one. */
    public static OutputFolder withRecord(OutputTarget folder, String recordName, List<Path> inputs) {
        // Staging comes first, since it restores an earlier run whose replacement was interrupted.
        Staging staging = Staging.in(folder.path());
        Ownership ownership = new ByRecord(new Manifest(folder.path(), recordName));
        OutputFolder output = new OutputFolder(staging, folder.path(), folder.overwrite(), inputs, ownership);
        output.reserved.add(recordName);
        return output;
    }

    /** A folder that may hold other files too. Tiltmap's own are on the {@link WrittenFileList}. */
    public static OutputFolder in(OutputTarget folder, List<Path> inputs) {
        return new OutputFolder(Staging.in(folder.path()), folder.path(), folder.overwrite(), inputs, new ByList());
    }

    /** One file and its sidecar files, checked at once. If the user allows, it may replace an input. */
    public static OutputFolder beside(OutputTarget file, List<Path> inputs) {
        if (!file.overwrite() && inputs.stream().anyMatch(input -> SameFile.test(input, file.path()))) {
            throw needsOverwrite(file.path() + " is the input.");
        }
        return ofFile(file, List.of(), new ByList(), List.of());
    }

    /** A fitted model and its plots, checked at once. They replace an earlier model of their kind and its plots. */
    public static OutputFolder ofModel(OutputTarget file, List<String> plots, boolean holdsEarlierModel, Path input) {
        return ofFile(file, List.of(input), new ByModel(holdsEarlierModel), plots);
    }

    /** Checks the names that the run may write, so that any refusal comes before the computation. */
    public void reserve(Collection<String> names) {
        reserved.addAll(names);
        checkReplaceable();
    }

    /** Whether a file that the run can do without may be written beside one file. The user's own is then kept. */
    public boolean mayWrite(String name) {
        Path file = folder.resolve(name);
        return !Files.exists(file) || (Files.isRegularFile(file) && (overwrite || WrittenFileList.lists(file)));
    }

    /** The names of the files written so far. */
    public List<String> written() {
        return staging.names();
    }

    /** For writers that need a path to write to. */
    public Staging staging() {
        return staging;
    }

    public void write(String name, String text) {
        write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    public void write(String name, byte[] content) {
        try {
            Files.write(staging.file(name), content);
        } catch (IOException e) {
            throw staging.failure(e);
        }
    }

    /** Earlier files that the new ones make wrong, such as a shapefile's index. */
    public void deleteOnCommit(Collection<String> names) {
        stale.addAll(names);
    }

    /** Adds the files written so far, with their checksums, to the folder's record. */
    public void writeManifest(JsonGenerator record) throws IOException {
        Manifest.write(staging.names().stream().sorted().toList(), staging, record);
    }

    /** Checks again, since a user may have saved a file here during a long run, and then moves the files into place. */
    public void commit() {
        reserve(staging.names());
        if (ownership instanceof ByRecord own) {
            for (String name : own.earlier().names()) {
                SIDECAR_SUFFIXES.forEach(ending -> stale.add(name + ending));
                SHAPEFILE_INDEXES.forEach(ending -> stale.add(name.replace(".shp", ending)));
            }
        } else if (ownership instanceof ByList) {
            WrittenFileList.add(folder, staging);
        }
        staging.commit(stale.stream().distinct().toList());
    }

    @Override
    public void close() {
        staging.close();
    }

    /** The error for an output that may not be replaced at all. */
    public static BadInputException protectedFile(String problem) {
        return new BadInputException(withOutputRemedy(problem));
    }

    private static OutputFolder ofFile(OutputTarget file, List<Path> inputs, Ownership ownership, List<String> others) {
        Path folder = Objects.requireNonNullElse(file.path().getParent(), Path.of(""));
        OutputFolder output =
                new OutputFolder(Staging.beside(file.path()), folder, file.overwrite(), inputs, ownership);
        try {
            output.reserved.add(String.valueOf(file.path().getFileName()));
            output.reserve(others);
            return output;
        } catch (BadInputException e) {
            output.close();
            throw e;
        }
    }

    private void checkReplaceable() {
        Set<String> earlier = new LinkedHashSet<>(
                ownership instanceof ByRecord own ? own.earlier().names() : List.of());
        Predicate<Path> isInput = SameFile.anyOf(inputs);
        for (String name : Stream.concat(reserved.stream(), earlier.stream()).toList()) {
            if (isInput.test(folder.resolve(name))) {
                throw protectedFile(folder.resolve(name) + " is an input of this run, which would replace it.");
            }
        }
        if (overwrite) {
            return;
        }
        for (String name : reserved.stream()
                .filter(each -> Files.exists(folder.resolve(each)))
                .toList()) {
            Path file = folder.resolve(name);
            if (ownership instanceof ByRecord && !earlier.contains(name)) {
                throw needsOverwrite(file + " exists, and no earlier run wrote it.");
            } else if (ownership instanceof ByList && Files.isRegularFile(file) && !WrittenFileList.lists(file)) {
                throw needsOverwrite(file + " exists, and no earlier run wrote it as it now is.");
            } else if (ownership instanceof ByModel model && !model.holdsEarlierModel()) {
                throw needsOverwrite(file + " is not from an earlier fit.");
            }
        }
        List<String> edited = ownership instanceof ByRecord own ? own.earlier().edited() : List.of();
        if (!edited.isEmpty()) {
            throw needsOverwrite(folder.resolve(edited.get(0)) + " has been changed since Tiltmap wrote it"
                    + (edited.size() > 1 ? ", like " + String.join(", ", edited.subList(1, edited.size())) : "") + ".");
        }
    }

    private static BadInputException needsOverwrite(String problem) {
        return new BadInputException(withOutputRemedy(problem).remedy("Or use ", Setting.OVERWRITE, " to replace it."));
    }

    private static Message withOutputRemedy(String problem) {
        return Message.of(problem).remedy("Choose another place with ", Setting.OUT, ".", "Choose another place.");
    }
}
