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

/**
 * The hidden list of the files that Tiltmap wrote in a folder, each with its size and checksum. A CSV file cannot
 * record which program wrote it, and a file that someone has since edited must not be replaced.
 */
final class WrittenFileList {
    private static final String NAME = ".tiltmap-written";

    /** Written on each line, since lines of several releases may share one list. */
    private static final int FORMAT = 1;

    private WrittenFileList() {}

    /**
     * Lines are only added, so the earlier file stays listed if the run is killed, and two runs at once lose no lines.
     */
    static void add(Path folder, Staging staging) {
        try {
            StringBuilder lines = new StringBuilder("\n");
            for (String name : staging.names()) {
                lines.append(line(staging.staged(name))).append('\n');
            }
            Files.writeString(
                    folder.resolve(NAME),
                    lines,
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND,
                    LinkOption.NOFOLLOW_LINKS);
        } catch (AccessDeniedException ownedByAnotherUser) {
            // In a shared folder. The output is valid; only replacing it will need the user's permission.
            return;
        } catch (IOException e) {
            throw staging.failure(e);
        }
    }

    static boolean lists(Path file) {
        try (BufferedReader list = new BufferedReader(
                new InputStreamReader(Files.newInputStream(file.resolveSibling(NAME)), StandardCharsets.UTF_8))) {
            return list.lines().anyMatch(line(file)::equals);
        } catch (IOException | UncheckedIOException none) {
            return false;
        }
    }

    private static String line(Path file) throws IOException {
        return FORMAT + " " + Checksum.of(file) + " "
                + String.valueOf(file.getFileName()).replaceAll("\\R", " ");
    }
}
