package org.tiltmap.layers.support.web;

import java.io.File;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Text;

/**
 * An online raster where a {@link Path} is expected: a keyword such as copernicus-90, or a web address. Such a path is
 * relative and names no file. What a path cannot hold is written as ^ and its code, since no address has that sign.
 */
public final class OnlinePaths {
    private static final Pattern TYPED = Pattern.compile("(?is)(https?)://(.*)");
    private static final Pattern HELD = Pattern.compile("(?is)(https?)(?::|\\^3A)[/\\\\](.*)");
    private static final Pattern NOT_IN_PATHS =
            Pattern.compile("(?<=/)/|/$" + (File.separatorChar == '\\' ? "|[:?*]" : ""));
    private static final Pattern ESCAPE = Pattern.compile("\\^(2F|3A|3F|2A)");
    private static final Set<WebService> RASTERS =
            Set.of(WebService.COPERNICUS_30, WebService.COPERNICUS_90, WebService.WORLDCOVER);

    private OnlinePaths() {}

    /** A path, a keyword or an address, as typed or as {@link #text} wrote it. */
    public static Path of(String text) {
        Matcher typed = TYPED.matcher(text);
        if (!typed.matches()) {
            return Path.of(text);
        }
        return Path.of(NOT_IN_PATHS
                .matcher(typed.group(1) + ":/" + typed.group(2))
                .replaceAll(sign -> Text.format("^%02X", (int) sign.group().charAt(0))));
    }

    public static String text(Path path) {
        Matcher held = HELD.matcher(path.toString());
        if (!held.matches()) {
            return path.toString();
        }
        return held.group(1) + "://"
                + ESCAPE.matcher(held.group(2).replace('\\', '/'))
                        .replaceAll(code -> Character.toString(Integer.parseInt(code.group(1), 16)));
    }

    /** For messages and reports, without a query, which may hold an access token. */
    public static String name(Path path) {
        return isAddress(path) ? withoutQuery(text(path)) : path.toString();
    }

    public static boolean isAddress(String text) {
        return TYPED.matcher(text).matches();
    }

    public static boolean isAddress(Path path) {
        return HELD.matcher(path.toString()).matches();
    }

    /** The service that a keyword names. A file or folder of that name comes first. */
    public static Optional<WebService> service(Path path) {
        return WebService.named(path.toString()).filter(service -> RASTERS.contains(service) && !Files.exists(path));
    }

    public static boolean isOnline(Path path) {
        return isAddress(path) || service(path).isPresent();
    }

    /** The same input from any working folder. */
    public static Path absolute(Path path) {
        return isOnline(path) ? path : path.toAbsolutePath();
    }

    public static URI uri(Path address) {
        try {
            URI uri = new URI(text(address).replace(" ", "%20"));
            if (uri.getHost() != null && uri.getUserInfo() == null && uri.getPort() <= 65_535) {
                return uri;
            }
        } catch (URISyntaxException e) {
            throw notAnAddress(address, e);
        }
        throw notAnAddress(address, null);
    }

    static String withoutQuery(String address) {
        return address.replaceFirst("(?s)\\?.*", "").replaceFirst("//[^/]*@", "//");
    }

    private static BadInputException notAnAddress(Path address, @Nullable Throwable cause) {
        return new BadInputException(
                Message.of(
                        name(address)
                                + " is not a web address that Tiltmap can use. Give one such as https://example.org/heights.tif, without a user or password."),
                cause);
    }
}
