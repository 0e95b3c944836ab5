package org.tiltmap.layers.support.web;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Supplier;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.support.Progress;

/**
 * The permission to download, and who hears of it. Without the permission, only the cache is read.
 *
 * @param progress gives a listener for each download, which counts kilobytes
 */
public record Downloads(boolean allowed, WebSettings settings, Supplier<Progress> progress, Notices notices) {
    /** For what the user named in this run. */
    public static Downloads asked(Supplier<Progress> progress, Notices notices) {
        return new Downloads(true, WebSettings.fromEnvironment(), progress, notices);
    }

    /** For what a file names, such as a stored run. */
    public static Downloads cacheOnly(Notices notices) {
        return new Downloads(false, WebSettings.fromEnvironment(), () -> Progress.SILENT, notices);
    }

    /** Where the cache keeps an address, in the folder of one stored format. */
    public Path cached(String format, URI uri, String ending) {
        return settings.cache()
                .resolve(format)
                .resolve(UUID.nameUUIDFromBytes(uri.toString().getBytes(StandardCharsets.UTF_8)) + ending);
    }

    /** Writes a file of the cache, which appears whole or not at all. */
    public void store(Path file, byte[] bytes) {
        Path partial = file.resolveSibling(UUID.randomUUID() + ".part");
        try {
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            try {
                Files.write(partial, bytes);
                Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    /** A file of the cache; no bytes if it is absent or unreadable. */
    public static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException absent) {
            return new byte[0];
        }
    }

    /** Says how much is about to be downloaded, and refuses what the disk cannot hold. */
    public void announce(String name, long bytes) {
        long free = settings.cache().toFile().getUsableSpace();
        if (free > 0 && bytes > free) {
            throw new BadInputException(Text.format(
                    "%s needs %,.0f MB in %s, where %,.0f MB are free. Ask for a smaller area or larger cells, or set TILTMAP_CACHE to another disk.",
                    name, bytes / 1e6, settings.cache(), free / 1e6));
        }
        notices.add(
                Text.format("Downloading %,.1f MB of %s into %s.", Math.max(0.1, bytes / 1e6), name, settings.cache()));
    }

    /** Refuses to go on without the permission. */
    public void checkAllowed(String name) {
        if (!allowed) {
            throw new BadInputException(
                    "The cache in " + settings.cache() + " lacks " + name
                            + " for this area, and Tiltmap downloads only what you"
                            + " name yourself, not what a file names. Name it in a run, or set TILTMAP_CACHE to the cache that holds it (on a cluster, on every machine).");
        }
    }

    BadInputException unwritable(IOException cause) {
        return new BadInputException(
                "Downloads cannot be kept in " + settings.cache()
                        + ". Set TILTMAP_CACHE to a folder that can be written and has room.",
                cause);
    }
}
