package org.tiltmap.layers.input.online;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.layers.format.raster.tiff.OnlineTiff;
import org.tiltmap.layers.support.web.Downloads;
import org.tiltmap.layers.support.web.OnlinePaths;
import org.tiltmap.layers.support.web.RemoteFile;
import org.tiltmap.layers.support.web.WebClient;
import org.tiltmap.layers.support.web.WebReply;
import org.tiltmap.layers.support.web.WebService;

/** Finds the tiles of the Copernicus DEM. Only a square that no tile list names is sea. */
final class CopernicusTiles {
    /** Increase it when the meaning of the cached lists changes. */
    private static final String CACHE_FORMAT = "tile-lists-1";

    private static final Pattern LISTED = Pattern.compile("Copernicus_DSM_COG_[13]0_[NS]\\d\\d_00_[EW]\\d{3}_00_DEM");

    /** The land in Armenia and Azerbaijan that GLO-30 withholds. It is no sea, even if a mirror lists only GLO-30. */
    private static final Pattern WITHHELD = Pattern.compile(
            "N38E0(45|46|48|49)|N39E0(44|45|46|47|48|49)|N40E0(43|44|45|46|47|48|49|50)|N41E0(43|44|45|46|47|48|49)");

    private final WebService product;
    private final Downloads downloads;
    private final Map<WebService, Set<String>> lists = new EnumMap<>(WebService.class);

    CopernicusTiles(WebService product, Downloads downloads) {
        this.product = product;
        this.downloads = downloads;
    }

    /** The product that has a square, which is GLO-90 where GLO-30 has none; empty for sea. */
    synchronized Optional<WebService> holder(TileCorner corner) {
        if (list(product).contains(name(product, corner))) {
            return Optional.of(product);
        }
        WebService complete = WebService.COPERNICUS_90;
        return WITHHELD.matcher(corner.toString()).matches() || list(complete).contains(name(complete, corner))
                ? Optional.of(complete)
                : Optional.empty();
    }

    /** Empty for sea. A listed tile that the server lacks is an error. */
    Optional<OnlineTiff> open(TileCorner corner) {
        return holder(corner).map(holder -> {
            String name = name(holder, corner);
            RemoteFile file = OnlineTiff.remote(
                    OnlinePaths.of(holder.root(downloads.settings()) + "/" + name + "/" + name + ".tif"),
                    holder,
                    downloads);
            if (!file.exists()) {
                throw new BadInputException(
                        "The tile " + corner + " of " + holder.keyword() + " is land, but " + file.name()
                                + " is missing (HTTP 404). " + holder.addressRemedy() + " " + holder.offlineRemedy());
            }
            return OnlineTiff.open(file);
        });
    }

    private static String name(WebService service, TileCorner corner) {
        return prefix(service) + corner.latitude() + "_00_" + corner.longitude() + "_00_DEM";
    }

    /** The number is the cell size in tenths of an arc second. */
    private static String prefix(WebService service) {
        return "Copernicus_DSM_COG_" + (service == WebService.COPERNICUS_30 ? "10_" : "30_");
    }

    private Set<String> list(WebService service) {
        return lists.computeIfAbsent(service, this::load);
    }

    private Set<String> load(WebService service) {
        URI uri = URI.create(service.root(downloads.settings()) + "/tileList.txt");
        Path cached = downloads.cached(CACHE_FORMAT, uri, ".txt");
        Set<String> names = names(Downloads.read(cached));
        if (names.isEmpty()) {
            byte[] list = new WebClient(service, downloads).get(uri, reply -> {
                if (reply.status() != 200) {
                    throw new BadInputException(uri + " was refused (HTTP " + reply.status()
                            + "), and without that list the sea cannot be told from a missing tile. "
                            + service.addressRemedy() + " " + service.offlineRemedy());
                }
                byte[] body = reply.whole();
                WebReply.checkNotPage(body);
                if (names(body).isEmpty()) {
                    throw new WebReply.Unusable("its list of tiles is damaged");
                }
                return body;
            });
            downloads.store(cached, list);
            names = names(list);
        }
        if (service == product && names.stream().noneMatch(name -> name.startsWith(prefix(service)))) {
            throw new BadInputException(
                    uri + " lists no tile of " + service.keyword() + ". " + service.addressRemedy());
        }
        return names;
    }

    /** None if any line is no tile's name. */
    private static Set<String> names(byte[] list) {
        Set<String> names = new String(list, StandardCharsets.ISO_8859_1)
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.toSet());
        return names.stream().allMatch(LISTED.asMatchPredicate()) ? names : Set.of();
    }
}
