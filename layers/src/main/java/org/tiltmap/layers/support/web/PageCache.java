package org.tiltmap.layers.support.web;

import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32C;

/**
 * The downloaded parts of one file. Its folder holds a file for each page, named by its number, and one called about,
 * with the file's length, version and address. Each of them ends with its CRC-32C, and counts as absent if that is
 * wrong.
 */
final class PageCache {
    static final int PAGE_BYTES = 1 << 15;

    /** Increase it when the layout changes. */
    private static final String FORMAT = "rasters-1";

    private static final String ABOUT = "about";

    /**
     * @param length -1 if the server has no such file
     * @param version the server's ETag; may be empty
     */
    record About(long length, String version) {}

    private final URI uri;
    private final Downloads downloads;
    private final Path folder;

    PageCache(URI uri, Downloads downloads) {
        this.uri = uri;
        this.downloads = downloads;
        this.folder = downloads.cached(FORMAT, uri, "");
    }

    Optional<About> about() {
        return read(ABOUT)
                .map(bytes -> new String(bytes, StandardCharsets.UTF_8).split("\n", -1))
                .map(lines -> new About(Long.parseLong(lines[0]), lines[1]));
    }

    /** Starts the folder anew, so that pages of two versions never mix. */
    void start(About about) {
        clear();
        write(
                ABOUT,
                (about.length() + "\n" + about.version() + "\n" + OnlinePaths.withoutQuery(uri.toString()) + "\n")
                        .getBytes(StandardCharsets.UTF_8));
    }

    void clear() {
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            // Another run may be writing its own partial file.
            for (Path file :
                    files.filter(each -> !each.toString().endsWith(".part")).toList()) {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            throw downloads.unwritable(e);
        }
    }

    Optional<byte[]> page(long number) {
        return read(Long.toString(number));
    }

    void store(long number, byte[] page) {
        write(Long.toString(number), page);
    }

    private Optional<byte[]> read(String name) {
        byte[] stored = Downloads.read(folder.resolve(name));
        int length = stored.length - Integer.BYTES;
        return length > 0 && ByteBuffer.wrap(stored).getInt(length) == checksum(stored, length)
                ? Optional.of(Arrays.copyOf(stored, length))
                : Optional.empty();
    }

    private void write(String name, byte[] bytes) {
        downloads.store(
                folder.resolve(name),
                ByteBuffer.allocate(bytes.length + Integer.BYTES)
                        .put(bytes)
                        .putInt(checksum(bytes, bytes.length))
                        .array());
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32C sum = new CRC32C();
        sum.update(bytes, 0, length);
        return (int) sum.getValue();
    }
}
