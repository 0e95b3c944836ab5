package org.tiltmap.layers.support.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import org.tiltmap.core.support.Text;

/** A file's CRC-32C and size, which show whether it has been edited. */
public final class Checksum {
    /** A GIS that only views a GeoPackage may switch its journal, which is counted in SQLite's header. */
    private static final int SQLITE_HEADER_BYTES = 100;

    private Checksum() {}

    public static String of(Path file) throws IOException {
        CRC32C sum = new CRC32C();
        byte[] block = new byte[1 << 16];
        try (InputStream in = Files.newInputStream(file)) {
            long bytes = 0;
            if (file.toString().endsWith(".gpkg")) {
                // While the GIS has it open, saved edits may still be in the write-ahead log.
                Path log = Path.of(file + "-wal");
                bytes = in.readNBytes(SQLITE_HEADER_BYTES).length + (Files.isRegularFile(log) ? Files.size(log) : 0);
            }
            for (int count = in.read(block); count >= 0; count = in.read(block)) {
                sum.update(block, 0, count);
                bytes += count;
            }
            return Text.format("%08x %d", sum.getValue(), bytes);
        }
    }
}
