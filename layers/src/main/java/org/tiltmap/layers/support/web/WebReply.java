package org.tiltmap.layers.support.web;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CancellationException;

/** A reply whose body is still to be read. A body that is cut short or too slow gives an error, and never an end. */
public final class WebReply {
    /** More than any reply that is read whole. */
    private static final int MAX_WHOLE_BYTES = 64 << 20;

    /** Each byte extends the time-out by this, so that a reply of under 2 kB a second cannot go on for ever. */
    private static final long NANOS_PER_BYTE = 500_000;

    private final HttpURLConnection connection;
    private final int status;
    private final InputStream body;
    private final long deadlineNanos;
    private long received;

    WebReply(HttpURLConnection connection, Duration timeout) throws IOException {
        this.connection = connection;
        this.status = connection.getResponseCode();
        this.body = Objects.requireNonNullElse(
                status < 400 ? connection.getInputStream() : connection.getErrorStream(),
                InputStream.nullInputStream());
        this.deadlineNanos = System.nanoTime() + timeout.toNanos();
    }

    /** A reply that is not what was asked for, and may be right the next time. The message ends a sentence. */
    public static final class Unusable extends IOException {
        private static final long serialVersionUID = 1L;

        public Unusable(String problem) {
            super(problem);
        }
    }

    public int status() {
        return status;
    }

    /** Empty if it is absent. */
    String header(String name) {
        return Objects.requireNonNullElse(connection.getHeaderField(name), "");
    }

    /** -1 if the server does not say. */
    long length() {
        return connection.getContentLengthLong();
    }

    public byte[] whole() throws IOException {
        byte[] bytes = next(MAX_WHOLE_BYTES);
        if (bytes.length == MAX_WHOLE_BYTES) {
            throw new Unusable("its reply is far too long");
        }
        return bytes;
    }

    /** Fewer bytes only at the end of the body. */
    byte[] next(int count) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        byte[] buffer = new byte[1 << 14];
        while (bytes.size() < count) {
            int read = body.read(buffer, 0, Math.min(buffer.length, count - bytes.size()));
            if (read < 0 && received < length()) {
                throw new Unusable("its reply was cut off");
            } else if (read < 0) {
                break;
            } else if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("the download was interrupted");
            }
            received += read;
            if (System.nanoTime() - deadlineNanos > received * NANOS_PER_BYTE) {
                throw new SocketTimeoutException();
            }
            bytes.write(buffer, 0, read);
        }
        return bytes.toByteArray();
    }

    /** A firewall or a network's login answers with a page of its own, and often with status 200. */
    public static void checkNotPage(byte[] start) throws Unusable {
        if (new String(start, 0, Math.min(start.length, 256), StandardCharsets.UTF_8).matches("(?s)[\\s\ufeff]*<.*")) {
            throw new Unusable("a web page came in place of the data, perhaps from a firewall or a login");
        } else if (start.length == 0) {
            throw new Unusable("its reply was empty");
        }
    }

    /** Leaves the connection open for the next request. */
    void close() throws IOException {
        body.close();
    }
}
