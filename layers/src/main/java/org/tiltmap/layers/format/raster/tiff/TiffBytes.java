package org.tiltmap.layers.format.raster.tiff;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import org.tiltmap.layers.support.web.RemoteFile;

/** The bytes of a TIFF, on disk or on a server. */
sealed interface TiffBytes extends Closeable {
    /** Opens the same bytes again for each read, so that no file stays open. */
    @FunctionalInterface
    interface Opener {
        TiffBytes open() throws IOException;
    }

    long length() throws IOException;

    void fill(long position, byte[] bytes) throws IOException;

    static Opener of(Path file) {
        return () -> new OnDisk(new RandomAccessFile(file.toFile(), "r"));
    }

    record OnDisk(RandomAccessFile file) implements TiffBytes {
        @Override
        public long length() throws IOException {
            return file.length();
        }

        @Override
        public void fill(long position, byte[] bytes) throws IOException {
            file.seek(position);
            file.readFully(bytes);
        }

        @Override
        public void close() throws IOException {
            file.close();
        }
    }

    record OnServer(RemoteFile file) implements TiffBytes {
        @Override
        public long length() {
            return file.length();
        }

        @Override
        public void fill(long position, byte[] bytes) {
            file.read(position, bytes);
        }

        @Override
        public void close() {}
    }
}
