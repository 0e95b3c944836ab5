package org.tiltmap.layers.input.climate.grid;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.tiltmap.core.climate.Climate;
import org.tiltmap.core.climate.ClimateAssumptions;
import org.tiltmap.core.climate.ClimateSource;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.support.Text;

/** Climate from the climatology API of NASA's POWER project. */
public final class NasaPower {
    private static final String NAME = "nasa-power";
    private static final List<String> PARAMETERS =
            List.of(PowerGrids.GHI, PowerGrids.DHI, PowerGrids.TEMPERATURE, PowerGrids.WIND);
    /** The largest box that the service gives. Boxes lie on fixed lines, so that other runs find them in the cache. */
    private static final int BOX_DEG = 10;
    /** The cubics reach two cells, and the largest cells are of one degree. */
    private static final double MARGIN_DEG = 2;

    /**
     * Where the service is, and its time-out and retries.
     *
     * @param baseUrl the service's root, without /api
     * @param timeout for one request, from connecting to the last byte
     * @param attempts how often one request is tried
     * @param backOff the wait after the first failure, which doubles with each further one
     */
    public record Settings(URI baseUrl, Path cache, Duration timeout, int attempts, Duration backOff) {
        /** From TILTMAP_POWER_URL and TILTMAP_CACHE, or else NASA's own address and the user's cache folder. */
        public static Settings fromEnvironment() {
            return from(System.getenv());
        }

        static Settings from(Map<String, String> environment) {
            Function<String, Optional<String>> variable =
                    name -> Optional.ofNullable(environment.get(name)).filter(value -> !value.isBlank());
            String url = variable.apply("TILTMAP_POWER_URL")
                    .orElse("https://power.larc.nasa.gov")
                    .strip();
            if (!url.matches("https?://([A-Za-z0-9.-]+|\\[[0-9a-fA-F:]+])(:\\d{1,5})?(/[\\w./~-]*)?")) {
                throw new BadInputException(
                        "TILTMAP_POWER_URL is " + url
                                + ", which is not the root of a web service. Give one such as https://power.larc.nasa.gov, or unset it.");
            }
            Path cache = variable.apply("TILTMAP_CACHE")
                    .map(Path::of)
                    .orElseGet(() -> variable.apply("XDG_CACHE_HOME")
                            .or(() -> variable.apply("LOCALAPPDATA"))
                            .map(Path::of)
                            .orElseGet(() -> Path.of(System.getProperty("user.home"), ".cache"))
                            .resolve("tiltmap"));
            return new Settings(URI.create(url), cache, Duration.ofSeconds(90), 4, Duration.ofSeconds(2));
        }
    }

    private record Box(int southDeg, int westDeg) {}

    private NasaPower() {}

    /**
     * Fetches all that the extent covers. Sites are asked for one by one where that takes no more requests than boxes.
     */
    public static ClimateSource open(
            Settings settings, ClimateExtent extent, ClimateAssumptions assumptions, Notices notices) {
        PowerClient client = new PowerClient(settings, notices);
        Set<Box> boxes = new LinkedHashSet<>();
        if (extent.points().isEmpty()) {
            addBoxes(extent.lonLatBox(), boxes);
        }
        extent.points()
                .forEach(point ->
                        addBoxes(new Envelope(new Coordinate(point.longitudeDeg(), point.latitudeDeg())), boxes));
        List<Place> points = extent.points().stream()
                .map(SampledGridReader::position)
                .distinct()
                .toList();
        int boxRequests = boxes.size() * PARAMETERS.size();
        boolean byPoint = !points.isEmpty() && points.size() <= boxRequests;
        notices.add(Text.format(
                "nasa-power takes %d %s from %s, or from its cache in %s.",
                byPoint ? points.size() : boxRequests,
                byPoint ? "point replies, each with the values of the site's own cell," : "regional replies",
                settings.baseUrl(),
                settings.cache()));
        GridReadContext context = new GridReadContext(extent, assumptions, notices, false, SampledGridReader.BUDGET);
        if (byPoint) {
            return byPoint(client, points, context);
        }
        PowerGrids grids = new PowerGrids();
        for (Box box : boxes) {
            String query = Text.format(
                    "regional?latitude-min=%d&latitude-max=%d&longitude-min=%d&longitude-max=%d",
                    box.southDeg(), box.southDeg() + BOX_DEG, box.westDeg(), box.westDeg() + BOX_DEG);
            PARAMETERS.forEach(parameter -> grids.add(NAME, client.get(query, List.of(parameter))));
        }
        return new GridClimate(NAME, grids.bands(), new AnnualToMonthly(), context);
    }

    private static void addBoxes(Envelope area, Set<Box> boxes) {
        double northDeg = Math.min(90, area.getMaxY() + MARGIN_DEG);
        for (int south = floor(Math.max(-90, area.getMinY() - MARGIN_DEG)); south < northDeg; south += BOX_DEG) {
            for (int west = floor(area.getMinX() - MARGIN_DEG); west < area.getMaxX() + MARGIN_DEG; west += BOX_DEG) {
                boxes.add(new Box(south, Math.floorMod(west + 180, 360) - 180));
            }
        }
    }

    private static int floor(double degrees) {
        return (int) Math.floor(degrees / BOX_DEG) * BOX_DEG;
    }

    /** Each reply is a grid of one cell, so that units, heights and gaps are treated as in any other grid. */
    private static ClimateSource byPoint(PowerClient client, List<Place> points, GridReadContext context) {
        Map<Place, ClimateSource> sources = new HashMap<>();
        AnnualToMonthly seasons = new AnnualToMonthly();
        BadInputException miss = null;
        for (Place point : points) {
            PowerGrids grids = new PowerGrids();
            String query = Text.format("point?latitude=%.4f&longitude=%.4f", point.latitudeDeg(), point.longitudeDeg());
            grids.add(NAME, client.get(query, PARAMETERS));
            ClimateExtent extent =
                    ClimateExtent.ofSites(List.of(point), context.extent().heights());
            try {
                sources.put(point, new GridClimate(NAME, grids.bands(), seasons, context.within(extent)));
            } catch (BadInputException e) {
                miss = e;
                context.notices().add(e.message());
            }
        }
        if (miss != null && sources.isEmpty()) {
            throw miss;
        }
        return new Points(sources);
    }

    private record Points(Map<Place, ClimateSource> sources) implements ClimateSource {
        @Override
        public Optional<Climate> at(Place place) {
            return Optional.ofNullable(sources.get(SampledGridReader.position(place)))
                    .flatMap(source -> source.at(place));
        }

        @Override
        public String name() {
            return NAME;
        }

        @Override
        public double resolutionM() {
            return sources.values().iterator().next().resolutionM();
        }
    }
}
