package org.tiltmap.layers.support.web;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import javax.net.ssl.SSLHandshakeException;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.support.Version;

/** The only code that calls a network: GET with time-outs, bounded retries, proxies and the service's rate limit. */
public record WebClient(WebService service, Downloads downloads) {
    private static final Duration MAX_WAIT = Duration.ofSeconds(60);
    private static final int MAX_REDIRECTS = 5;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

    /** Waiting rarely brings a network back. */
    private static final int ATTEMPTS_WITHOUT_NETWORK = 2;

    /** Shared by all runs in this program, since a service counts by the caller's address. */
    private static final Map<WebService, Limit> LIMITS = new ConcurrentHashMap<>();

    private record Limit(Semaphore connections, AtomicLong lastStartNanos) {}

    /** Reads a reply that is no redirect and no sign of a busy server. An IOException has the request tried again. */
    @FunctionalInterface
    public interface ReplyReader<T> {
        T read(WebReply reply) throws IOException;
    }

    public <T> T get(URI uri, ReplyReader<T> reader) {
        return get(uri, Map.of(), reader);
    }

    <T> T get(URI uri, Map<String, String> headers, ReplyReader<T> reader) {
        downloads.checkAllowed(
                service == WebService.OTHER ? OnlinePaths.withoutQuery(uri.toString()) : service.keyword());
        Limit limit = LIMITS.computeIfAbsent(
                service,
                unused -> new Limit(
                        new Semaphore(service.connections()), new AtomicLong(System.nanoTime() - MAX_WAIT.toNanos())));
        try {
            limit.connections().acquire();
            try {
                return retried(uri, headers, reader, limit);
            } finally {
                limit.connections().release();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted while waiting for " + service.keyword());
        }
    }

    private <T> T retried(URI uri, Map<String, String> headers, ReplyReader<T> reader, Limit limit)
            throws InterruptedException {
        WebSettings settings = downloads.settings();
        for (int attempt = 1; ; attempt++) {
            long now = System.nanoTime();
            long start = limit.lastStartNanos()
                    .updateAndGet(
                            last -> now + Math.max(0, last + service.interval().toNanos() - now));
            TimeUnit.NANOSECONDS.sleep(start - now);
            long waitMs = settings.backOff().toMillis() << (attempt - 1);
            String problem;
            boolean connected = false;
            HttpURLConnection connection = null;
            try {
                connection = connect(uri, headers);
                connected = true;
                WebReply reply = new WebReply(connection, settings.timeout());
                if (reply.status() != 408 && reply.status() != 429 && reply.status() < 500) {
                    T result = reader.read(reply);
                    reply.close();
                    connection = null;
                    return result;
                }
                problem = "HTTP " + reply.status();
                String askedS = reply.header("Retry-After");
                waitMs = askedS.matches("\\d{1,9}") ? Math.max(waitMs, 1000 * Long.parseLong(askedS)) : waitMs;
            } catch (Unreachable e) {
                if (attempt >= Math.min(settings.attempts(), ATTEMPTS_WITHOUT_NETWORK)) {
                    throw failure(
                            uri,
                            "cannot be reached (" + e.getMessage()
                                    + "). There may be no network, or it may need a proxy in the variable https_proxy.");
                }
                problem = "no connection";
            } catch (SocketTimeoutException e) {
                problem = "no reply in " + Text.number(settings.timeout().toMillis() / 1000.0) + " s";
            } catch (WebReply.Unusable e) {
                problem = e.getMessage();
            } catch (IOException e) {
                problem = connected ? "its reply was cut off" : "the connection failed";
            } finally {
                if (connection != null) {
                    connection.disconnect();
                }
            }
            if (attempt >= settings.attempts()) {
                throw failure(uri, "failed " + attempt + " times (" + problem + "). Try again later.");
            }
            Thread.sleep(Math.min(waitMs, MAX_WAIT.toMillis()));
        }
    }

    private static final class Unreachable extends IOException {
        private static final long serialVersionUID = 1L;

        Unreachable(String reason, IOException cause) {
            super(reason, cause);
        }
    }

    /** Follows redirects, but never from https to http. */
    private HttpURLConnection connect(URI first, Map<String, String> headers) throws IOException {
        URI uri = first;
        for (int hop = 0; hop <= MAX_REDIRECTS; hop++) {
            HttpURLConnection connection = open(uri, headers);
            if (!REDIRECTS.contains(connection.getResponseCode())) {
                return connection;
            }
            String location = Objects.requireNonNullElse(connection.getHeaderField("Location"), "");
            connection.disconnect();
            String from = uri.getScheme();
            try {
                uri = uri.resolve(location);
            } catch (IllegalArgumentException e) {
                throw new IOException(e);
            }
            if (uri.getHost() == null
                    || !(from.equalsIgnoreCase(uri.getScheme()) || "https".equalsIgnoreCase(uri.getScheme()))) {
                throw new WebReply.Unusable("it redirects to an address that is not https");
            }
        }
        throw new WebReply.Unusable("it redirects without end");
    }

    /** Not java.net.http, whose time-out does not cover a body that stalls. */
    private HttpURLConnection open(URI uri, Map<String, String> headers) throws IOException {
        WebSettings settings = downloads.settings();
        HttpURLConnection connection =
                (HttpURLConnection) uri.toURL().openConnection(settings.proxy().apply(uri));
        connection.setConnectTimeout((int) Math.min(settings.timeout().toMillis(), 20_000));
        connection.setReadTimeout((int) settings.timeout().toMillis());
        connection.setInstanceFollowRedirects(false);
        connection.setUseCaches(false);
        connection.setRequestProperty("User-Agent", "Tiltmap/" + Version.get());
        connection.setRequestProperty("Accept", "*/*");
        headers.forEach(connection::setRequestProperty);
        try {
            connection.connect();
        } catch (UnknownHostException e) {
            throw new Unreachable("the name " + e.getMessage() + " is not known", e);
        } catch (SSLHandshakeException e) {
            throw new Unreachable("no secure connection: Java may not trust its certificate", e);
        } catch (IOException e) {
            throw new Unreachable(String.valueOf(e.getMessage()), e);
        }
        return connection;
    }

    private UncheckedIOException failure(URI uri, String what) {
        String message = (service == WebService.OTHER
                        ? OnlinePaths.withoutQuery(uri.toString())
                        : service.keyword() + " at " + service.root(downloads.settings()))
                + " " + what + " What has arrived is kept for the next run. " + service.offlineRemedy();
        return new UncheckedIOException(message, new IOException(message));
    }
}
