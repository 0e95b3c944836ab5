package org.tiltmap.layers.support.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Whether two paths lead to one existing file, through links too. */
public final class SameFile {
    private SameFile() {}

    public static boolean test(Path one, Path other) {
        try {
            return Files.exists(one) && Files.exists(other) && Files.isSameFile(one, other);
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** Tests for any of some files. Only those of the same size are compared, since both lists may have thousands. */
    static Predicate<Path> anyOf(List<Path> files) {
        Map<Long, List<Path>> bySize = files.stream()
                .filter(Files::exists)
                .collect(Collectors.groupingBy(file -> file.toFile().length()));
        return other ->
                bySize.getOrDefault(other.toFile().length(), List.of()).stream().anyMatch(file -> test(file, other));
    }
}
