package org.tiltmap.layers.input.climate.stations;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tiltmap.core.climate.Climate;
import org.tiltmap.core.climate.ClimateAssumptions;
import org.tiltmap.core.climate.ClimateSource;
import org.tiltmap.core.sun.Almanac;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.BoundedCache;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.support.Setting;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.input.climate.weather.WeatherFiles;
import org.tiltmap.layers.support.Progress;
import org.tiltmap.layers.support.Workers;
import org.tiltmap.layers.support.web.Downloads;
import org.tiltmap.layers.support.web.WebClient;
import org.tiltmap.layers.support.web.WebReply;
import org.tiltmap.layers.support.web.WebService;

/** PVGIS's typical year for each site. All are downloaded at the start, and each is read from the cache when needed. */
public final class Pvgis implements ClimateSource {
    /** Increase it when the meaning of cached replies changes. */
    private static final String CACHE_FORMAT = "pvgis-1";

    private static final String NAME = WebService.PVGIS.keyword();
    private static final int HOURS = 24 * Almanac.DAYS;
    private static final long REPLY_BYTES = 1_300_000;
    private static final long READ_YEAR_BYTES = 120L * HOURS;

    /** Its satellite data have cells of 0.05 degrees. */
    private static final double RESOLUTION_M = 5000;

    private static final ObjectMapper JSON = new ObjectMapper();

    private final boolean ownHorizon;
    private final ClimateAssumptions assumptions;
    private final Downloads downloads;
    private final Set<URI> covered = new HashSet<>();
    private final BoundedCache<URI, OneStation> years =
            new BoundedCache<>(Runtime.getRuntime().maxMemory() / 8, year -> READ_YEAR_BYTES);

    private Pvgis(boolean ownHorizon, ClimateAssumptions assumptions, Downloads downloads) {
        this.ownHorizon = ownHorizon;
        this.assumptions = assumptions;
        this.downloads = downloads;
    }

    /** @param ownHorizon whether PVGIS puts the shade of its own terrain into the year */
    public static ClimateSource open(
            List<Place> sites, boolean ownHorizon, ClimateAssumptions assumptions, Downloads downloads) {
        if (sites.isEmpty()) {
            throw new BadInputException(
                    Message.of("pvgis gives a year for one point at a time, so it serves sites and not maps.")
                            .remedy(
                                    "For a map, give nasa-power, a raster or a folder of PVGIS's files as ",
                                    Setting.CLIMATE,
                                    ", or leave it out."));
        }
        downloads
                .notices()
                .add("pvgis gives each site a typical year "
                        + (ownHorizon
                                ? "with the shade of PVGIS's own terrain"
                                : "without PVGIS's own horizon, since a DEM is given")
                        + ". Credit: " + WebService.PVGIS.credit());
        Pvgis source = new Pvgis(ownHorizon, assumptions, downloads);
        source.download(sites);
        return source;
    }

    @Override
    public Optional<Climate> at(Place place) {
        URI uri = uri(place);
        return covered.contains(uri)
                ? years.get(
                                uri,
                                unused -> new OneStation(
                                        NAME,
                                        WeatherFiles.read(file(place), place, assumptions, downloads.notices()),
                                        assumptions))
                        .at(place)
                : Optional.empty();
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public double resolutionM() {
        return RESOLUTION_M;
    }

    private void download(List<Place> sites) {
        Map<URI, Place> places = new LinkedHashMap<>();
        sites.forEach(site -> places.putIfAbsent(uri(site), site));
        long missing = places.values().stream()
                .filter(place -> !Files.exists(file(place)))
                .count();
        if (missing > 0) {
            downloads.checkAllowed(NAME);
            downloads.announce(NAME, missing * REPLY_BYTES);
        }
        Progress progress = missing > 1 ? downloads.progress().get() : Progress.SILENT;
        List<String> refusals = new ArrayList<>();
        progress.update(0, places.size());
        new Workers(WebService.PVGIS.connections())
                .run(List.copyOf(places.values()), place -> Map.entry(place, refusal(place)), answer -> {
                    if (answer.getValue().isEmpty()) {
                        covered.add(uri(answer.getKey()));
                    } else {
                        refusals.add(Text.format(
                                "latitude %.4f, longitude %.4f (%s)",
                                answer.getKey().latitudeDeg(), answer.getKey().longitudeDeg(), answer.getValue()));
                    }
                    progress.update(covered.size() + refusals.size(), places.size());
                });
        if (covered.isEmpty()) {
            throw new BadInputException(Message.of(
                            "pvgis has no year for any site, such as " + refusals.get(0) + ". Check the coordinates.")
                    .remedy("Or choose another climate with ", Setting.CLIMATE, "."));
        } else if (!refusals.isEmpty()) {
            downloads
                    .notices()
                    .add("pvgis has no year for " + refusals.size() + " of the sites, such as " + refusals.get(0)
                            + ".");
        }
    }

    /** Puts a place's reply in the cache, and gives PVGIS's reason if it has no year there. */
    private String refusal(Place place) {
        JsonNode reply = parsed(Downloads.read(file(place)));
        if (!isYear(reply) && !isNoCoverage(reply)) {
            byte[] body =
                    new WebClient(WebService.PVGIS, downloads).get(uri(place), received -> checked(received, place));
            downloads.store(file(place), body);
            reply = parsed(body);
        }
        return isYear(reply) ? "" : reason(reply);
    }

    private byte[] checked(WebReply received, Place place) throws IOException {
        byte[] body = received.whole();
        JsonNode reply = parsed(body);
        if (received.status() == 400 && isNoCoverage(reply)) {
            return body;
        } else if (received.status() != 200) {
            throw new BadInputException("pvgis refused " + uri(place) + " (HTTP " + received.status()
                    + (reason(reply).isEmpty() ? "" : ": " + reason(reply)) + "). " + WebService.PVGIS.addressRemedy()
                    + " " + WebService.PVGIS.offlineRemedy());
        }
        WebReply.checkNotPage(body);
        if (!isYear(reply)) {
            throw new WebReply.Unusable("its reply is no whole typical year");
        }
        return body;
    }

    private URI uri(Place place) {
        return URI.create(Text.format(
                "%s/api/v5_3/tmy?lat=%.4f&lon=%.4f&usehorizon=%d&outputformat=json",
                WebService.PVGIS.root(downloads.settings()).replaceFirst("/api/v5_3$", ""),
                place.latitudeDeg(),
                Math.IEEEremainder(place.longitudeDeg(), 360),
                ownHorizon ? 1 : 0));
    }

    /** Named by its place, since notices about the weather name the file. */
    private Path file(Place place) {
        return downloads
                .cached(CACHE_FORMAT, uri(place), "")
                .resolve(Text.format(
                        "pvgis_%.4f_%.4f.json", place.latitudeDeg(), Math.IEEEremainder(place.longitudeDeg(), 360)));
    }

    private static boolean isYear(JsonNode reply) {
        return reply.at("/outputs/tmy_hourly").size() >= HOURS;
    }

    /** Over the sea, or outside its data. */
    private static boolean isNoCoverage(JsonNode reply) {
        return reason(reply).startsWith("Location ");
    }

    private static String reason(JsonNode reply) {
        return reply.path("message").asText().replaceFirst("(?s)^(.{200}).*", "$1");
    }

    private static JsonNode parsed(byte[] text) {
        try {
            return JSON.readTree(text);
        } catch (IOException e) {
            return JSON.missingNode();
        }
    }
}
