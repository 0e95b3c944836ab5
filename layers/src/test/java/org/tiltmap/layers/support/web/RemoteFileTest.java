package org.tiltmap.layers.support.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.testing.WebMock;
import org.tiltmap.testing.WebMock.Fault;

class RemoteFileTest {
    private static final int PAGE = PageCache.PAGE_BYTES;

    @TempDir
    Path cache;

    private final Notices notices = new Notices();
    private final byte[] content = new byte[10 * PAGE + 123];
    private WebMock mock;
    private Downloads downloads;

    @BeforeEach
    void start() throws IOException {
        mock = new WebMock();
        new Random(1).nextBytes(content);
        content[0] = 'I';
        mock.files.put("/a.tif", content);
        downloads = mock.downloads(cache, Duration.ofSeconds(30), notices);
    }

    @AfterEach
    void stop() {
        mock.close();
    }

    private RemoteFile file() {
        return new RemoteFile(
                URI.create(mock.url() + "/a.tif?token=secret"),
                new WebClient(WebService.OTHER, downloads),
                head -> head[0] == 'I');
    }

    private void assertReads(int from, int count) {
        RemoteFile file = file();
        assertThat(file.length()).isEqualTo(content.length);
        file.want(from, count);
        RemoteFile.download("the file", List.of(file), downloads);
        byte[] bytes = new byte[count];
        file.read(from, bytes);
        assertThat(Arrays.mismatch(bytes, Arrays.copyOfRange(content, from, from + count)))
                .isEqualTo(-1);
    }

    private List<Path> cached() throws IOException {
        try (Stream<Path> files = Files.walk(cache)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }

    @Test
    void onlyTheWantedPagesAreFetchedAndOnlyOnce() {
        assertReads(8 * PAGE + 5, 2 * PAGE + 118);
        assertReads(8 * PAGE + 5, 2 * PAGE + 118);
        assertThat(mock.requests).hasSize(2);
        assertThat(mock.servedBytes).hasValue(3 * PAGE + 123);
        assertThat(notices.all()).singleElement().asString().startsWith("Downloading 0.1 MB of the file");
    }

    @ParameterizedTest
    @CsvSource({
        "CUT, false, cut off",
        "CUT, true, cut off",
        "BUSY, false, HTTP 429",
        "OVERLOADED, false, HTTP 529",
        "PAGE, false, a web page",
        "EMPTY, false, was empty",
        "WRONG_RANGE, false, other bytes"
    })
    void aBadReplyIsTriedAgainButNotForEverAndIsNeverCached(Fault fault, boolean ignoresRanges, String problem)
            throws IOException {
        mock.ignoresRanges = ignoresRanges;
        mock.faults.addAll(Collections.nCopies(5, fault));
        assertThatThrownBy(() -> file().length())
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContainingAll("3 times", problem)
                .hasMessageNotContaining("secret");
        assertThat(cached()).isEmpty();
        assertReads(0, content.length);
    }

    @ParameterizedTest
    @CsvSource({"CUT", "PAGE"})
    void aBadReplyInTheMiddleOfADownloadLeavesTheEarlierPartsWhole(Fault fault) throws IOException {
        assertReads(0, 10);
        mock.faults.addAll(Collections.nCopies(3, fault));
        assertThatThrownBy(() -> assertReads(PAGE, 3 * PAGE)).isInstanceOf(UncheckedIOException.class);
        assertThat(cached()).hasSize(2);
        assertReads(0, content.length);
    }

    @Test
    void aBodyThatStallsTimesOut() throws IOException {
        downloads = mock.downloads(cache, Duration.ofMillis(50), notices);
        mock.faults.addAll(Collections.nCopies(3, Fault.STALL));
        assertThatThrownBy(() -> file().length()).hasMessageContaining("no reply in 0.05 s");
        assertThat(cached()).isEmpty();
    }

    @Test
    void aServerThatIgnoresRangesIsAskedOnce() {
        mock.ignoresRanges = true;
        assertReads(9 * PAGE, PAGE + 123);
        assertReads(1, 5 * PAGE);
        assertThat(mock.requests).hasSize(1);
        assertThat(notices.all()).singleElement().asString().contains("whole files");
    }

    @Test
    void aMissingFileOrOneOfAnotherKindIsRefusedAtOnce() throws IOException {
        content[0] = 'P';
        assertThatThrownBy(() -> file().length())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("not a GeoTIFF");
        mock.files.clear();
        assertThatThrownBy(() -> file().length())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("HTTP 404");
        assertThat(mock.requests).hasSize(2);
        assertThat(cached()).isEmpty();
    }

    @Test
    void twoVersionsOfAFileNeverMix() {
        assertReads(0, 10);
        content[1]++;
        assertThatThrownBy(() -> assertReads(PAGE, 10)).hasMessageContaining("has changed on its server");
        assertReads(0, 2 * PAGE);
    }

    @Test
    void aDamagedPageIsFetchedAgain() throws IOException {
        assertReads(0, 3 * PAGE);
        Path page =
                cached().stream().filter(file -> file.endsWith("2")).findFirst().orElseThrow();
        Files.write(page, Arrays.copyOf(Files.readAllBytes(page), 100));
        assertReads(0, 3 * PAGE);
        assertThat(mock.servedBytes).hasValue(4 * PAGE);
    }

    @Test
    void withoutANetworkTheCacheServesAndTheMessageSaysHowToGoOn() {
        assertReads(0, 2 * PAGE);
        mock.close();
        assertReads(0, 2 * PAGE);
        assertThatThrownBy(() -> assertReads(0, 3 * PAGE))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContainingAll("no network", "To go on offline");
    }

    @Test
    void withoutPermissionNothingIsRequested() {
        downloads = new Downloads(false, downloads.settings(), downloads.progress(), notices);
        assertThatThrownBy(() -> file().length())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("only what you name");
        assertThat(mock.requests).isEmpty();
    }

    @Test
    void requestsGoThroughTheProxy() throws IOException {
        try (WebMock proxy = new WebMock()) {
            proxy.files.putAll(mock.files);
            Proxy through = new Proxy(
                    Proxy.Type.HTTP,
                    new InetSocketAddress("127.0.0.1", URI.create(proxy.url()).getPort()));
            WebSettings settings = new WebSettings(
                    downloads.settings().variables(), uri -> through, Duration.ofSeconds(30), 1, Duration.ZERO);
            downloads = new Downloads(true, settings, downloads.progress(), notices);
            assertReads(0, 10);
            assertThat(proxy.requests).singleElement().asString().startsWith(mock.url());
            assertThat(mock.requests).isEmpty();
        }
    }

    /** A lower bound, which a slow machine cannot break. */
    @Test
    void pvgisGetsFewerThanThirtyRequestsASecond() {
        WebClient client = new WebClient(WebService.PVGIS, downloads);
        client.get(URI.create(mock.url() + "/none"), WebReply::status);
        long start = System.nanoTime();
        IntStream.range(0, 4).parallel().forEach(i -> client.get(URI.create(mock.url() + "/none"), WebReply::status));
        assertThat(System.nanoTime() - start).isGreaterThan(3 * 1_000_000_000L / 30);
    }
}
