package org.tiltmap.layers.compute.sites;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.support.Setting;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.input.dem.Dem;
import org.tiltmap.layers.input.sites.Site;

/**
 * A site's position on the DEM.
 *
 * @param place with the table's altitude, or else the DEM's
 * @param cell its cell of the DEM, or null if it has none with a height
 */
record SiteTerrain(Place place, @Nullable Window cell) {
    /** How far a table's altitude may be from the DEM's before one of them is probably in the wrong unit or place. */
    private static final double MAX_ALTITUDE_DIFFERENCE_M = 300;

    static List<SiteTerrain> of(List<Site> sites, @Nullable Dem dem, Notices notices) {
        SiteTerrain[] terrains =
                sites.stream().map(site -> located(site.place(), dem)).toArray(SiteTerrain[]::new);
        if (dem != null) {
            List<String> outside = new ArrayList<>();
            List<String> disagreeing = new ArrayList<>();
            for (int i : readingOrder(List.of(terrains))) {
                Place place = terrains[i].place();
                Window cell = terrains[i].cell();
                float height = cell == null ? Float.NaN : dem.read(cell)[0];
                if (Float.isNaN(height)) {
                    outside.add(sites.get(i).label());
                    terrains[i] = new SiteTerrain(place, null);
                } else if (place.altitudeM().isEmpty()) {
                    terrains[i] = new SiteTerrain(place.atAltitude(height), cell);
                } else if (Math.abs(place.altitudeM().getAsDouble() - height) > MAX_ALTITUDE_DIFFERENCE_M) {
                    disagreeing.add(sites.get(i).label());
                }
            }
            if (outside.size() == sites.size()) {
                throw new BadInputException(Message.of(dem.name() + " has no height at any site, such as "
                                + outside.get(0) + ". Check the coordinates.")
                        .remedy("Or leave out ", Setting.DEM, "."));
            }
            String unshaded = "lie outside " + dem.name() + " or on its nodata cells, and get no terrain shading";
            report(outside, unshaded, Message.EMPTY, notices);
            report(
                    disagreeing,
                    "have an altitude over 300 m from the DEM's; the table's is used",
                    Message.EMPTY,
                    notices);
        }
        List<String> unknown = IntStream.range(0, terrains.length)
                .filter(i -> terrains[i].place().altitudeM().isEmpty())
                .mapToObj(i -> sites.get(i).label())
                .toList();
        Message remedy = Message.EMPTY.remedy("Add an alt column, or give ", Setting.DEM, ".", "Add an alt column.");
        report(unknown, "have no altitude, and take that of their climate", remedy, notices);
        return List.of(terrains);
    }

    /** Indices with neighbours together, so that the DEM is read once however the table is sorted. */
    static List<Integer> readingOrder(List<SiteTerrain> terrains) {
        return IntStream.range(0, terrains.size())
                .boxed()
                .sorted(Comparator.comparingLong(i -> terrains.get(i).block()))
                .toList();
    }

    private static SiteTerrain located(Place place, @Nullable Dem dem) {
        Window cell = dem == null
                ? null
                : dem.grid().cellAt(place.longitudeDeg(), place.latitudeDeg()).orElse(null);
        return new SiteTerrain(place, cell);
    }

    private long block() {
        return cell == null ? -1 : ((long) (cell.row() >> 10) << 32) + (cell.column() >> 10);
    }

    private static void report(List<String> labels, String what, Message remedy, Notices notices) {
        if (!labels.isEmpty()) {
            notices.add(Message.of(labels.size() + " of the sites " + what + ". One is " + labels.get(0) + ".")
                    .then(remedy));
        }
    }
}
