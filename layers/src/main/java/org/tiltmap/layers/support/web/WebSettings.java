package org.tiltmap.layers.support.web;

import java.net.Proxy;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Where the services and the cache are, and how requests are made.
 *
 * @param variables as in the environment
 * @param timeout for connecting, and for any silence in a reply
 * @param attempts how often one request is tried
 * @param backOff the wait after the first failure, which doubles with each further one
 */
public record WebSettings(
        Map<String, String> variables, Function<URI, Proxy> proxy, Duration timeout, int attempts, Duration backOff) {
    /** A system property such as TILTMAP_CACHE overrules the variable, which a Java program cannot set. */
    public static WebSettings fromEnvironment() {
        Map<String, String> variables = new HashMap<>(System.getenv());
        System.getProperties().stringPropertyNames().stream()
                .filter(name -> name.startsWith("TILTMAP_"))
                .forEach(name -> variables.put(name, System.getProperty(name, "")));
        return new WebSettings(
                variables, new Proxies(variables)::forAddress, Duration.ofSeconds(90), 4, Duration.ofSeconds(2));
    }

    /** TILTMAP_CACHE, or else a folder in the user's cache folder. */
    public Path cache() {
        return variable("TILTMAP_CACHE")
                .map(Path::of)
                .orElseGet(() -> variable("XDG_CACHE_HOME")
                        .or(() -> variable("LOCALAPPDATA"))
                        .map(Path::of)
                        .orElseGet(() -> Path.of(System.getProperty("user.home"), ".cache"))
                        .resolve("tiltmap"));
    }

    Optional<String> variable(String name) {
        return Optional.ofNullable(variables.get(name)).map(String::strip).filter(value -> !value.isEmpty());
    }
}
