package org.tiltmap.layers.input.climate.grid;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.tiltmap.core.climate.Climate;
import org.tiltmap.core.climate.ClimateAssumptions;
import org.tiltmap.core.climate.ClimateSource;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.support.web.Downloads;
import org.tiltmap.layers.support.web.WebService;

/** Climate from the climatology API of NASA's POWER project. */
public final class NasaPower {
    private static final String NAME = "nasa-power";
    private static final List<String> PARAMETERS =
            List.of(PowerGrids.GHI, PowerGrids.DHI, PowerGrids.TEMPERATURE, PowerGrids.WIND);
    /** The largest box that the service gives. Boxes lie on fixed lines, so that other runs find them in the cache. */
    private static final int BOX_DEG = 10;
    /** The cubics reach two cells, and the largest cells are of one degree. */
    private static final double MARGIN_DEG = 2;

    private record Box(int southDeg, int westDeg) {}

    private NasaPower() {}

    /**
     * Fetches all that the extent covers. Sites are asked for one by one where that takes no more requests than boxes.
     */
    public static ClimateSource open(ClimateExtent extent, ClimateAssumptions assumptions, Downloads downloads) {
        Notices notices = downloads.notices();
        PowerClient client = new PowerClient(downloads);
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
        // Sites on a stored map find that map's boxes in the cache.
        boolean byPoint = !points.isEmpty()
                && points.size() <= boxRequests
                && (downloads.allowed() || points.stream().allMatch(point -> client.holds(query(point), PARAMETERS)));
        notices.add(Text.format(
                "nasa-power takes %d %s from %s, or from its cache in %s.",
                byPoint ? points.size() : boxRequests,
                byPoint ? "point replies, each with the values of the site's own cell," : "regional replies",
                WebService.POWER.root(downloads.settings()),
                downloads.settings().cache()));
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

    private static String query(Place point) {
        return Text.format("point?latitude=%.4f&longitude=%.4f", point.latitudeDeg(), point.longitudeDeg());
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
            grids.add(NAME, client.get(query(point), PARAMETERS));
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
