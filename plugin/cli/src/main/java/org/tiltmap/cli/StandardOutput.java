package org.tiltmap.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Remembers a failed write, which a PrintWriter hides, so that output cut short by a full disk gives an error. */
final class StandardOutput extends OutputStream {
    private final OutputStream out = new FileOutputStream(FileDescriptor.out);
    private @Nullable String error;

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int count) {
        try {
            out.write(bytes, from, count);
        } catch (IOException e) {
            // A reader such as head may stop when it has seen enough.
            String reason = String.valueOf(e.getMessage());
            error = reason.contains("pipe") ? error : reason;
        }
    }

    Optional<String> error() {
        return Optional.ofNullable(error);
    }
}
