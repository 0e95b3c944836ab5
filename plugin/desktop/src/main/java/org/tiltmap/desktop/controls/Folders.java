package org.tiltmap.desktop.controls;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The folders that the window uses on this machine.
 *
 * @param program the folder that holds sample-data and the launcher, which may be read-only
 * @param runs where new runs and exports go unless the user chooses another place
 * @param settings where the window keeps its list of recent runs
 */
public record Folders(Path program, Path runs, Path settings) {
    public static Folders ofUser() {
        Path user = Path.of(System.getProperty("user.home"));
        String configured = System.getenv("XDG_CONFIG_HOME");
        Path config = configured == null || configured.isBlank() ? user.resolve(".config") : Path.of(configured);
        Path program = Path.of(System.getProperty("tiltmap.home", "")).toAbsolutePath();
        return new Folders(program, user.resolve("Tiltmap"), config.resolve("tiltmap"));
    }

    /** The names for a new run's folder, in the order in which to try them. */
    public Stream<Path> runFolders(String stem) {
        return Stream.iterate(1, n -> n + 1).map(n -> runs.resolve(n == 1 ? stem : stem + "-" + n));
    }

    /** How to start this Tiltmap from a shell. */
    public String launcher() {
        List<String> names = File.separatorChar == '\\'
                ? List.of("tiltmap.cmd", "tiltmap.bat", "bin/tiltmap.cmd", "bin/tiltmap.bat")
                : List.of("tiltmap", "bin/tiltmap");
        return names.stream()
                .map(program::resolve)
                .filter(Files::isRegularFile)
                .map(Path::toString)
                .findFirst()
                .orElse("tiltmap");
    }

    /** A path as typed or pasted, which may be quoted or start with ~. */
    public static Path path(String typed) {
        String text = typed.strip().replaceFirst("^\"(.*)\"$", "$1");
        return Path.of(text.startsWith("~/") ? System.getProperty("user.home") + text.substring(1) : text)
                .toAbsolutePath();
    }
}
