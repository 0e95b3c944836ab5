package org.tiltmap.layers.support.files;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.support.BadInputException;

/**
 * A set of output files, written in a hidden folder and moved into place only when all are complete. Closing
 * without {@link #commit}, or Ctrl-C, leaves the disk as it was found.
 */
public final class Staging implements AutoCloseable {
    /** The one folder below its own in which a run may keep files. It starts their names. */
    public static final String SUBFOLDER = "layers/";

    private static final String HIDDEN = ".tiltmap-partial";
    private static final String IN_SUBFOLDER = ".tiltmap-layers-";
    private static final String EARLIER = "earlier";
    /** A second channel on a lock file would release this process's lock when closed. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private record Finished(Path file, String checksum) {}

    private final Path target;
    private final Path folder;
    private final Deque<Path> createdFolders = new ArrayDeque<>();
    private final Set<String> names = new LinkedHashSet<>();
    private final Map<String, Finished> finished = new HashMap<>();
    private final Thread onExit = new Thread(this::discard, "discard partial output");
    private Path work;
    private @Nullable FileChannel lock;
    private boolean closed;

    private Staging(Path target, Path folder, String workName) {
        this.target = target;
        this.folder = folder;
        this.work = folder.resolve(workName);
    }

    /** Claims a whole folder: a second run into it is refused until this one closes. */
    public static Staging in(Path folder) {
        return new Staging(folder, folder.toAbsolutePath(), HIDDEN).open();
    }

    /** Claims one file and its sidecar files, leaving the rest of its folder to other runs. */
    public static Staging beside(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw new BadInputException(file + " is a folder. Name a file to write.");
        }
        String id = Integer.toHexString(file.getFileName().toString().hashCode());
        return new Staging(file, folder, HIDDEN + "-" + id).open();
    }

    /** Where to write the file that will get this name, which has no folder part but {@link #SUBFOLDER}. */
    public synchronized Path file(String name) {
        if (Files.isDirectory(destination(name))) {
            throw new BadInputException(destination(name) + " is a folder. Move it, or write somewhere else.");
        }
        if (name.startsWith(SUBFOLDER)
                && Files.exists(subfolder(), LinkOption.NOFOLLOW_LINKS)
                && !Files.isDirectory(subfolder(), LinkOption.NOFOLLOW_LINKS)) {
            throw new BadInputException(
                    subfolder() + " is a file or a link, not a folder. Move it, or write somewhere else.");
        }
        names.add(name);
        return staged(name);
    }

    /**
     * Adds a file that is complete, elsewhere in the folder. It is not read, and stays where it is until the commit.
     *
     * @param checksum as {@link Checksum#of} gave it
     */
    public synchronized void addFinished(String name, Path file, String checksum) {
        file(name);
        finished.put(name, new Finished(file, checksum));
    }

    /** Empty if the file was never written. */
    synchronized Optional<String> checksum(String name) throws IOException {
        Finished known = finished.get(name);
        if (known != null) {
            return Optional.of(known.checksum());
        }
        return Files.isRegularFile(staged(name)) ? Optional.of(Checksum.of(staged(name))) : Optional.empty();
    }

    /** Where a file is kept until the commit. */
    Path staged(String name) {
        return newFiles().resolve(flat(name));
    }

    /** What to throw when writing a staged file fails. */
    public BadInputException failure(Exception thrown) {
        Throwable cause =
                thrown instanceof UncheckedIOException ? Objects.requireNonNullElse(thrown.getCause(), thrown) : thrown;

        return new BadInputException(
                "Cannot write " + target + ": " + reason(cause)
                        + ". Choose a place that you can write to and that has room.",
                cause);
    }

    static String reason(Throwable cause) {
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        } else if (cause instanceof NoSuchFileException) {
            return "no such folder";
        }
        return cause instanceof FileSystemException e && e.getReason() != null
                ? e.getReason()
                : String.valueOf(cause.getMessage());
    }

    /** Brings back the earlier output of a folder whose run was killed while its files were being moved. */
    public static void restore(Path folder) {
        if (Files.isDirectory(folder.resolve(HIDDEN).resolve(EARLIER))) {
            in(folder).close();
        }
    }

    /** The names passed to {@link #file} so far, in order. */
    synchronized List<String> names() {
        return List.copyOf(names);
    }

    /** As {@link #commit(Collection)} with nothing to delete. */
    public void commit() {
        commit(List.of());
    }

    /**
     * Moves the files into place in the order in which they were asked for. The last marks the set as complete, so its
     * earlier version is moved away first.
     *
     * @param staleNames files of an earlier run to delete; names that are written again, or that have a folder part,
     *     are ignored
     */
    public synchronized void commit(Collection<String> staleNames) {
        if (closed) {
            throw failure(new IOException("the run was stopped"));
        }
        List<String> leaving = new ArrayList<>(names);
        Collections.reverse(leaving);
        staleNames.stream()
                .filter(name -> isPlain(name)
                        && !(name.startsWith(SUBFOLDER) && Files.isSymbolicLink(subfolder()))
                        && !names.contains(name)
                        && !Files.isDirectory(destination(name)))
                .forEach(leaving::add);
        leaving.removeIf(name -> !Files.exists(destination(name), LinkOption.NOFOLLOW_LINKS));
        try {
            for (Map.Entry<String, Finished> each : finished.entrySet()) {
                move(each.getValue().file(), staged(each.getKey()));
            }
            for (String name : names) {
                try (FileChannel written = FileChannel.open(staged(name), StandardOpenOption.WRITE)) {
                    written.force(false);
                }
            }
            if (names.size() == 1 && names.containsAll(leaving)) {
                // One file alone is replaced in a single step.
                String name = names.iterator().next();
                moveIn(staged(name), name);
            } else {
                swap(leaving);
            }
        } catch (IOException e) {
            throw failure(e);
        }
        names.clear();
        finished.clear();
        createdFolders.clear();
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException exiting) {
            // The hook is running, and finds nothing left to do.
            return;
        }
    }

    private synchronized Staging open() {
        Runtime.getRuntime().addShutdownHook(onExit);
        try {
            createFolder(folder);
            work = folder.toRealPath().resolve(work.getFileName());
            claim();
            restoreEarlier();
            delete(newFiles());
            Files.createDirectory(newFiles());
            return this;
        } catch (IOException e) {
            close();
            throw failure(e);
        } catch (BadInputException e) {
            close();
            throw e;
        }
    }

    private void createFolder(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            return;
        } else if (Files.exists(path)) {
            throw new BadInputException(
                    "Cannot write " + target + ": " + path + " is a file, not a folder. Choose another place.");
        }
        if (path.getParent() != null) {
            createFolder(path.getParent());
        }
        Files.createDirectories(path);
        createdFolders.push(path);
    }

    private void claim() throws IOException {
        if (HELD.add(work)) {
            FileChannel channel = null;
            try {
                Path file = Files.createDirectories(work).resolve("lock");
                channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                // A run that was just ending may have removed the file between the two steps.
                if (channel.tryLock() != null && Files.exists(file)) {
                    lock = channel;
                    return;
                }
            } finally {
                if (lock == null) {
                    HELD.remove(work);
                    if (channel != null) {
                        channel.close();
                    }
                }
            }
        }
        throw new BadInputException("Another run is writing " + target + ". Wait for it, or write somewhere else.");
    }

    private void swap(List<String> leaving) throws IOException {
        try {
            Files.writeString(commitList(), names.stream().map(Staging::flat).collect(Collectors.joining("/")));
            Files.createDirectory(earlierFiles());
            for (String name : leaving) {
                move(destination(name), earlierFiles().resolve(flat(name)));
            }
            for (String name : names) {
                moveIn(staged(name), name);
            }
            move(earlierFiles(), work.resolve("replaced"));
        } catch (IOException e) {

            restoreEarlier();
            throw e;
        }
        Files.delete(commitList());
        delete(work.resolve("replaced"));
        if (leaving.stream().anyMatch(name -> name.startsWith(SUBFOLDER)) && PathUtils.isEmptyDirectory(subfolder())) {
            Files.delete(subfolder());
        }
    }

    /** Undoes a commit that failed or whose process was killed. If this is killed too, it can be run again. */
    private void restoreEarlier() throws IOException {
        if (Files.isDirectory(earlierFiles())) {
            List<String> arrivals = Files.exists(commitList())
                    ? List.of(Files.readString(commitList()).split("/"))
                    : List.of();
            for (String name : arrivals.stream().map(Staging::nested).toList()) {
                if (isPlain(name) && Files.notExists(staged(name)) && Files.exists(destination(name))) {
                    move(destination(name), staged(name));
                }
            }
            Files.deleteIfExists(commitList());
            try (Stream<Path> files = Files.list(earlierFiles())) {
                // The file that marks a set as complete comes back last.
                Comparator<Path> order = Comparator.comparingInt(
                        each -> arrivals.indexOf(each.getFileName().toString()));
                for (Path file : files.sorted(order).toList()) {
                    moveIn(file, nested(file.getFileName().toString()));
                }
            }
            Files.delete(earlierFiles());
        }
        Files.deleteIfExists(commitList());
        delete(work.resolve("replaced"));
    }

    private synchronized void discard() {
        if (closed) {
            return;
        }
        closed = true;
        try {
            if (lock != null) {
                release(lock);
            }
            for (Path created : createdFolders) {
                Files.delete(created);
            }
        } catch (IOException e) {
            // What remains is hidden or someone else's. The next run into this folder clears ours.
            return;
        }
    }

    private void release(FileChannel held) throws IOException {
        try (held) {
            // Renamed first, so that threads still at work after Ctrl-C cannot add files.
            Path discarded = work.resolve("discarded");
            delete(discarded);
            // While a commit is not yet undone, the staged files show which ones it had not moved.
            if (Files.exists(newFiles()) && Files.notExists(commitList())) {
                move(newFiles(), discarded);
                delete(discarded);
            }
            Files.deleteIfExists(work.resolve("lock"));
        } finally {
            HELD.remove(work);
        }
        Files.delete(work);
    }

    private Path newFiles() {
        return work.resolve("new");
    }

    /** The file that lists a commit's new files, separated by slashes. */
    private Path commitList() {
        return work.resolve("arriving");
    }

    private Path earlierFiles() {
        return work.resolve(EARLIER);
    }

    private Path destination(String name) {
        if (!isPlain(name)) {
            throw new IllegalArgumentException("not a plain file name: " + name);
        }
        return folder.resolve(name);
    }

    static boolean isPlain(String name) {
        String file = name.startsWith(SUBFOLDER) ? name.substring(SUBFOLDER.length()) : name;
        return !file.matches("\\.{0,2}") && file.chars().noneMatch(c -> c == '/' || c == File.separatorChar || c == 0);
    }

    private Path subfolder() {
        return folder.resolve(SUBFOLDER);
    }

    /** The hidden folders have no subfolder, so a file's name there says where it belongs. */
    private static String flat(String name) {
        return name.startsWith(SUBFOLDER) ? IN_SUBFOLDER + name.substring(SUBFOLDER.length()) : name;
    }

    private static String nested(String flat) {
        return flat.startsWith(IN_SUBFOLDER) ? SUBFOLDER + flat.substring(IN_SUBFOLDER.length()) : flat;
    }

    private void moveIn(Path file, String name) throws IOException {
        if (name.startsWith(SUBFOLDER)) {
            Files.createDirectories(subfolder());
        }
        move(file, destination(name));
    }

    private static void move(Path from, Path to) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    }

    private static void delete(Path tree) throws IOException {
        FileUtils.deleteDirectory(tree.toFile());
    }
}
