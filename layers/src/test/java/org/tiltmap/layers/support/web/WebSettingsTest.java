package org.tiltmap.layers.support.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Makes no request. */
class WebSettingsTest {
    private static WebSettings settings(Map<String, String> variables) {
        return new WebSettings(variables, uri -> Proxy.NO_PROXY, Duration.ZERO, 1, Duration.ZERO);
    }

    @Test
    void variablesReplaceTheAddresses() {
        WebSettings mirrors = settings(Map.of(
                "TILTMAP_COPERNICUS_URL",
                "https://a.example/dem/",
                "TILTMAP_POWER_URL",
                "not a url",
                "XDG_CACHE_HOME",
                "kept"));
        assertThat(WebService.COPERNICUS_30.root(mirrors))
                .isEqualTo(WebService.COPERNICUS_90.root(mirrors))
                .isEqualTo("https://a.example/dem");
        assertThatThrownBy(() -> WebService.POWER.root(mirrors)).hasMessageContaining("TILTMAP_POWER_URL");
        assertThat(mirrors.cache()).isEqualTo(Path.of("kept", "tiltmap"));
    }

    @Test
    void theProxyComesFromTheUsualVariables() {
        Proxies proxies = new Proxies(Map.of(
                "HTTPS_PROXY",
                "http://proxy.example:3128/",
                "no_proxy",
                ".inside.example, b.example",
                "http_proxy",
                "http://me:secret@proxy.example"));
        assertThat(proxies.forAddress(URI.create("https://ab.example/x")).address())
                .isEqualTo(InetSocketAddress.createUnresolved("proxy.example", 3128));
        assertThat(Stream.of("https://x.inside.example", "https://B.example", "https://127.0.0.1:8")
                        .map(URI::create)
                        .map(proxies::forAddress))
                .containsOnly(Proxy.NO_PROXY);
        assertThatThrownBy(() -> proxies.forAddress(URI.create("http://a.example")))
                .hasMessageContaining("http_proxy")
                .hasMessageNotContaining("secret");
    }

    @ParameterizedTest
    @ValueSource(strings = {"https://a.example/x.tif", "http://a.example:81//b%2Fc///x.tif?sig=a//b*&next=https://c/"})
    void anAddressSurvivesAsAPath(String address) {
        Path path = OnlinePaths.absolute(OnlinePaths.of(address));
        assertThat(OnlinePaths.uri(path)).hasToString(address);
        assertThat(OnlinePaths.name(path)).endsWith("/x.tif");
    }
}
