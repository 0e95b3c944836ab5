package org.tiltmap.layers.support.web;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.BoundedCache;
import org.tiltmap.layers.support.Progress;
import org.tiltmap.layers.support.Workers;

/** A file on a web server, read by range requests through the cache on disk. Safe for several threads. */
public final class RemoteFile {
    private static final int PAGE = PageCache.PAGE_BYTES;

    /** 4 MB, which is all that a broken connection can cost. */
    private static final int PAGES_PER_REQUEST = 128;

    private static final Pattern CONTENT_RANGE = Pattern.compile("bytes (\\d{1,18})-(\\d{1,18})/(\\d{1,18})");

    private record PageKey(RemoteFile file, long number) {}

    private record PageRun(RemoteFile file, long first, long count) {
        long bytes() {
            return Math.min(count * PAGE, file.length() - first * PAGE);
        }
    }

    private static final BoundedCache<PageKey, byte[]> RECENT =
            new BoundedCache<>(8L << 20, page -> page.length + 100L);

    private final URI uri;
    private final WebClient client;
    private final PageCache cache;
    private final Predicate<byte[]> signature;
    private final NavigableSet<Long> wanted = new ConcurrentSkipListSet<>();
    private volatile PageCache.@Nullable About about;

    /** @param signature tests the first bytes, so that a file of another kind never enters the cache */
    public RemoteFile(URI uri, WebClient client, Predicate<byte[]> signature) {
        this.uri = uri;
        this.client = client;
        this.signature = signature;
        this.cache = new PageCache(uri, client.downloads());
        this.about = cache.about().orElse(null);
    }

    /** Downloads the wanted parts of some files that the cache lacks, after saying their size. */
    public static void download(String name, Collection<RemoteFile> files, Downloads downloads) {
        List<PageRun> missing =
                files.stream().flatMap(file -> file.missing().stream()).toList();
        if (missing.isEmpty()) {
            return;
        }
        downloads.checkAllowed(name);
        long total = missing.stream().mapToLong(PageRun::bytes).sum();
        downloads.announce(name, total);
        Progress progress = downloads.progress().get();
        AtomicLong done = new AtomicLong();
        progress.update(0, total / 1000 + 1);
        new Workers(missing.get(0).file().client.service().connections())
                .run(
                        missing,
                        run -> {
                            run.file().fetch(run.first(), run.count());
                            return run.bytes();
                        },
                        bytes -> progress.update(done.addAndGet(bytes) / 1000 + 1, total / 1000 + 1));
    }

    public String name() {
        return OnlinePaths.withoutQuery(uri.toString());
    }

    /** False if the server answers 404. */
    public boolean exists() {
        if (about == null) {
            fetch(0, 1);
        }
        return Objects.requireNonNull(about).length() >= 0;
    }

    /** Keeps a 404 in the cache, where that is an answer and not a fault. */
    public void rememberAbsent() {
        if (!exists() && cache.about().isEmpty()) {
            cache.start(Objects.requireNonNull(about));
        }
    }

    public long length() {
        if (!exists()) {
            throw refusal(404);
        }
        return Objects.requireNonNull(about).length();
    }

    /** Its length and version as the cache has them; empty if it was never downloaded. */
    public String version() {
        return cache.about()
                .map(known -> known.length() + " " + known.version())
                .orElse("");
    }

    /** Marks bytes for {@link #download}. */
    public void want(long position, long count) {
        for (long page = position / PAGE; count > 0 && page * PAGE < position + count; page++) {
            wanted.add(page);
        }
    }

    /** Fills an array from a position, which must leave enough bytes. */
    public void read(long position, byte[] bytes) {
        for (int done = 0; done < bytes.length; ) {
            long number = (position + done) / PAGE;
            long pagesLeft = (position + bytes.length - 1) / PAGE - number + 1;
            byte[] page = RECENT.get(
                    new PageKey(this, number),
                    unused -> cache.page(number).orElseGet(() -> {
                        fetch(number, Math.min(pagesLeft, PAGES_PER_REQUEST));
                        return cache.page(number)
                                .orElseThrow(() -> client.downloads().unwritable(new IOException("a page has gone")));
                    }));
            int from = (int) ((position + done) % PAGE);
            int count = Math.min(bytes.length - done, PAGE - from);
            System.arraycopy(page, from, bytes, done, count);
            done += count;
        }
    }

    private List<PageRun> missing() {
        List<PageRun> runs = new ArrayList<>();
        for (long page : wanted) {
            if (cache.page(page).isEmpty()) {
                PageRun last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
                if (last != null && last.first() + last.count() == page && last.count() < PAGES_PER_REQUEST) {
                    runs.set(runs.size() - 1, new PageRun(this, last.first(), last.count() + 1));
                } else {
                    runs.add(new PageRun(this, page, 1));
                }
            }
        }
        return runs;
    }

    private void fetch(long first, long count) {
        PageCache.About known = about;
        long end = Math.min((first + count) * PAGE, known == null ? Long.MAX_VALUE : known.length());
        client.get(uri, Map.of("Range", "bytes=" + first * PAGE + "-" + (end - 1)), reply -> {
            if (reply.status() == 206) {
                storePart(reply, first * PAGE, end);
            } else if (reply.status() == 200) {
                storeWhole(reply);
            } else if (reply.status() == 404 && known == null) {
                about = new PageCache.About(-1, "");
            } else {
                // A range past the end means that the file has become shorter.
                throw reply.status() == 416 && known != null ? changed() : refusal(reply.status());
            }
            return reply.status();
        });
    }

    private void storePart(WebReply reply, long start, long askedEnd) throws IOException {
        Matcher range = CONTENT_RANGE.matcher(reply.header("Content-Range"));
        long length = range.matches() ? Long.parseLong(range.group(3)) : -1;
        long end = Math.min(askedEnd, length);
        if (length < 0 || Long.parseLong(range.group(1)) != start || Long.parseLong(range.group(2)) != end - 1) {
            throw new WebReply.Unusable("it sent other bytes than were asked for");
        }
        byte[] bytes = reply.whole();
        if (bytes.length != end - start) {
            throw new WebReply.Unusable("its reply was cut off");
        } else if (start == 0) {
            checkSignature(bytes);
        }
        accept(new PageCache.About(length, reply.header("ETag")));
        for (int at = 0; at < bytes.length; at += PAGE) {
            cache.store((start + at) / PAGE, Arrays.copyOfRange(bytes, at, Math.min(bytes.length, at + PAGE)));
        }
    }

    /** A server that ignores ranges sends the whole file. It enters the cache once its end has arrived. */
    private void storeWhole(WebReply reply) throws IOException {
        Downloads downloads = client.downloads();
        byte[] page = reply.next(PAGE);
        checkSignature(page);
        if (reply.length() < 0 && !reply.header("Transfer-Encoding").equalsIgnoreCase("chunked")) {
            throw new BadInputException("The server of " + name()
                    + " sends no parts of a file and does not say its length, so a cut-off download would go unnoticed. "
                    + client.service().offlineRemedy());
        }
        downloads
                .notices()
                .add("The server " + uri.getHost()
                        + " ignores requests for a part of a file, so whole files are downloaded.");
        if (reply.length() > (long) PAGES_PER_REQUEST * PAGE) {
            downloads.announce(name(), reply.length());
        }
        Path whole = downloads.settings().cache().resolve(UUID.randomUUID() + ".part");
        downloads.store(whole, page);
        try {
            try (OutputStream out = Files.newOutputStream(whole, java.nio.file.StandardOpenOption.APPEND)) {
                while (page.length == PAGE) {
                    page = reply.next(PAGE);
                    out.write(page);
                }
            }
            accept(new PageCache.About(Files.size(whole), reply.header("ETag")));
            try (InputStream in = Files.newInputStream(whole)) {
                for (long number = 0; number * PAGE < length(); number++) {
                    cache.store(number, in.readNBytes(PAGE));
                }
            }
        } finally {
            Files.deleteIfExists(whole);
        }
    }

    private void checkSignature(byte[] head) throws IOException {
        WebReply.checkNotPage(head);
        if (!signature.test(head)) {
            throw new BadInputException(
                    name()
                            + " is not a GeoTIFF, and no other format is read from a web address. Download the file, and give its path.");
        }
    }

    private synchronized void accept(PageCache.About served) {
        if (about == null) {
            // Another run may have started the same file since this one looked.
            if (!cache.about().equals(Optional.of(served))) {
                cache.start(served);
            }
            about = served;
        } else if (!served.equals(about)) {
            throw changed();
        }
    }

    private BadInputException changed() {
        cache.clear();
        return new BadInputException(
                name()
                        + " has changed on its server since a part of it was downloaded. That part is now deleted from the cache: run again.");
    }

    private BadInputException refusal(int status) {
        return new BadInputException(name() + (status == 404 ? " is missing on its server" : " was refused") + " (HTTP "
                + status + "). " + client.service().addressRemedy() + " "
                + client.service().offlineRemedy());
    }
}
