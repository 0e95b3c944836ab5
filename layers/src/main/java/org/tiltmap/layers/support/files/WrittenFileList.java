package org.tiltmap.layers.support.files;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Setting;

/**
 * The hidden list of the files that Tiltmap wrote in a folder, each with its size and checksum. A CSV file has no room
 * for a mark of its own, and a file that someone has since edited is no longer ours to replace.
 */
public final class WrittenFileList {
    private static final String NAME = ".tiltmap-written";

    /** On each line, since lines of several releases may share one list. */
    private static final int FORMAT = 1;

    private WrittenFileList() {}

    /** Refuses a file that exists and is not as Tiltmap left it. */
    public static void refuseOthers(Path file) {
        if (Files.isRegularFile(file) && !lists(file)) {
            throw new BadInputException(Message.of(file + " exists, and no earlier run wrote it as it now is.")
                    .remedy("Choose another place with ", Setting.OUT, ".", "Choose another place.")
                    .remedy("Or use ", Setting.OVERWRITE, " to replace it."));
        }
    }

    /** Lines are only added, so the earlier file stays listed if the run is killed, and two runs lose none. */
    static void add(Path folder, List<Path> staged) throws IOException {
        StringBuilder lines = new StringBuilder("\n");
        for (Path file : staged) {
            lines.append(line(file)).append('\n');
        }
        try {
            Files.writeString(
                    folder.resolve(NAME),
                    lines,
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND,
                    LinkOption.NOFOLLOW_LINKS);
        } catch (AccessDeniedException anotherUsers) {
            // In a shared folder. The output is sound; only replacing it will need the flag.
            return;
        }
    }

    private static boolean lists(Path file) {
        try (BufferedReader ledger = new BufferedReader(
                new InputStreamReader(Files.newInputStream(file.resolveSibling(NAME)), StandardCharsets.UTF_8))) {
            return ledger.lines().anyMatch(line(file)::equals);
        } catch (IOException | UncheckedIOException none) {
            return false;
        }
    }

    private static String line(Path file) throws IOException {
        return FORMAT + " " + Checksum.of(file) + " "
                + String.valueOf(file.getFileName()).replaceAll("\\R", " ");
    }
}
