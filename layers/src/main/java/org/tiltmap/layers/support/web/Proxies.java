package org.tiltmap.layers.support.web;

import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.URI;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tiltmap.core.support.BadInputException;

/** Chooses a proxy: Java's own settings first, and then the variables https_proxy, http_proxy and no_proxy. */
record Proxies(Map<String, String> variables) {
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d+){3}|\\[::1]");
    private static final Pattern ADDRESS =
            Pattern.compile("(?i)(?:http://)?([\\w.-]+|\\[[0-9a-f:]+])(?::([1-5]?\\d{1,4}|6[0-5]\\d{3}))?/?");

    Proxy forAddress(URI uri) {
        String host = uri.getHost().toLowerCase(Locale.ROOT);
        ProxySelector selector = ProxySelector.getDefault();
        Proxy configured =
                selector == null ? Proxy.NO_PROXY : selector.select(uri).get(0);
        String name = uri.getScheme().toLowerCase(Locale.ROOT) + "_proxy";
        if (configured.type() != Proxy.Type.DIRECT || variable(name).isEmpty() || isExempt(host)) {
            return configured;
        }
        Matcher address = ADDRESS.matcher(variable(name));
        if (!address.matches()) {
            // The value is not repeated, since it may hold a password.
            throw new BadInputException(
                    "The variable " + name
                            + " is not a proxy that Tiltmap can use. Give one such as http://proxy.example.org:3128, without a user or password.");
        }
        int port = address.group(2) == null ? 80 : Integer.parseInt(address.group(2));
        return new Proxy(Proxy.Type.HTTP, InetSocketAddress.createUnresolved(address.group(1), Math.min(port, 65_535)));
    }

    private boolean isExempt(String host) {
        return LOOPBACK.matcher(host).matches()
                || Arrays.stream(variable("no_proxy").toLowerCase(Locale.ROOT).split("[,\\s]+"))
                        .map(entry -> entry.replaceFirst("^\\*?\\.", ""))
                        .anyMatch(entry -> entry.equals("*") || host.equals(entry) || host.endsWith("." + entry));
    }

    private String variable(String name) {
        return variables
                .getOrDefault(name, variables.getOrDefault(name.toUpperCase(Locale.ROOT), ""))
                .strip();
    }
}
