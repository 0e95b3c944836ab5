package org.tiltmap.layers.input.prices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.input.geometry.TileCells;
import org.tiltmap.layers.input.regions.Regions;
import org.tiltmap.layers.support.Resources;

/** The latest yearly carbon intensity of each country's grid. Where there is none, the world's mean applies. */
public final class CountryCarbon {
    public static final String SOURCE = "Ember, by way of the Green Web Foundation's CO2.js (CC BY-SA 4.0)";

    /**
     * @param country or "the open sea"
     * @param year such as 2024
     * @param isWorldMean whether the country has no figure of its own
     */
    public record Intensity(String country, double kgPerKwh, String year, boolean isWorldMean) {}

    /** A region may reach this far into another country, since two files draw a border differently. */
    private static final double BORDER_ERROR_DEG = 0.06;

    private static final int SAMPLES_ACROSS = 24;
    private static final int MAX_BORDER_SAMPLES = 500;

    private static final CountryGrid GRID = new CountryGrid();
    /** By the grid's number for the country. */
    private static final List<Intensity> INTENSITIES = read();

    private CountryCarbon() {}

    public static Intensity at(Place place) {
        return INTENSITIES.get(GRID.at(place.longitudeDeg(), place.latitudeDeg()));
    }

    /** In kg/kWh at each cell's centre; NaN off the earth. */
    public static float[] at(TileCells cells) {
        float[] values = new float[cells.tile().cells()];
        List<Intensity> near = in(widened(cells.lonLatBox()));
        if (near.size() == 1) {
            Arrays.fill(values, (float) near.get(0).kgPerKwh());
            return values;
        }
        for (int cell = 0; cell < values.length; cell++) {
            double latitudeDeg = cells.latitudeDeg(cell);
            values[cell] = Double.isNaN(latitudeDeg)
                    ? Float.NaN
                    : (float) INTENSITIES
                            .get(GRID.at(cells.longitudeDeg(cell), latitudeDeg))
                            .kgPerKwh();
        }
        return values;
    }

    public static List<Intensity> in(Envelope lonLatBox) {
        return GRID.in(lonLatBox).stream().mapToObj(INTENSITIES::get).toList();
    }

    /** The countries that a shape lies in: one alone, if it leaves that country by no more than a border's error. */
    static List<Intensity> under(Geometry shape) {
        List<Intensity> near = in(shape.getEnvelopeInternal());
        if (near.size() <= 1) {
            return near;
        }
        List<Coordinate> samples = interiorSamples(shape);
        Coordinate[] border = shape.getCoordinates();
        // The border's points decide only if the shape is too thin to hold any sample.
        Map<Integer, Long> counts = (samples.isEmpty() ? Stream.of(border) : samples.stream())
                .collect(Collectors.groupingBy(at -> GRID.at(at.x, at.y), TreeMap::new, Collectors.counting()));
        int main =
                Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
        for (int i = 0; i < border.length; i += border.length / MAX_BORDER_SAMPLES + 1) {
            samples.add(border[i]);
        }
        return IntStream.concat(
                        IntStream.of(main),
                        samples.stream()
                                .filter(at -> GRID.at(at.x, at.y) != main
                                        && !GRID.in(widened(new Envelope(at))).get(main))
                                .mapToInt(at -> GRID.at(at.x, at.y)))
                .distinct()
                .mapToObj(INTENSITIES::get)
                .toList();
    }

    /** Gives each figure with its year and source, and says where the world's mean stands in. */
    public static void report(Collection<Intensity> used, Notices notices) {
        List<Intensity> sorted = used.stream()
                .distinct()
                .sorted(Comparator.comparing(Intensity::country))
                .toList();
        String own = sorted.stream()
                .filter(each -> !each.isWorldMean())
                .map(each -> each.country() + " " + inWords(each))
                .collect(Collectors.joining(", "));
        if (!own.isEmpty()) {
            notices.add(
                    "The grid's CO2 is each country's latest yearly mean: " + own + ". The source is " + SOURCE + ".");
        }
        List<Intensity> lacking = sorted.stream().filter(Intensity::isWorldMean).toList();
        if (!lacking.isEmpty()) {
            notices.add(Message.of("There is no figure for the grid's CO2 in "
                            + lacking.stream().map(Intensity::country).collect(Collectors.joining(", "))
                            + ", so any place there takes the world's mean, " + inWords(lacking.get(0)) + ", from "
                            + SOURCE + ".")
                    .remedy("Give your own with ", MoneyKeys.GRID_CARBON.term(), "."));
        }
    }

    private static String inWords(Intensity intensity) {
        return Text.format("%.3f kg/kWh (%s)", intensity.kgPerKwh(), intensity.year());
    }

    private static Envelope widened(Envelope box) {
        Envelope wider = box.copy();
        wider.expandBy(BORDER_ERROR_DEG);
        return wider;
    }

    private static List<Coordinate> interiorSamples(Geometry shape) {
        Geometry polygons = Regions.repaired(shape);
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(polygons);
        Envelope box = shape.getEnvelopeInternal();
        List<Coordinate> samples = new ArrayList<>();
        for (int i = 0; !polygons.isEmpty() && i < SAMPLES_ACROSS; i++) {
            for (int j = 0; j < SAMPLES_ACROSS; j++) {
                Coordinate at = new Coordinate(
                        box.getMinX() + (i + 0.5) / SAMPLES_ACROSS * box.getWidth(),
                        box.getMinY() + (j + 0.5) / SAMPLES_ACROSS * box.getHeight());
                if (locator.locate(at) == Location.INTERIOR) {
                    samples.add(at);
                }
            }
        }
        return samples;
    }

    private static List<Intensity> read() {
        Map<String, List<String>> rows = Resources.rows(CountryCarbon.class, "grid-carbon.tsv").stream()
                .collect(Collectors.toMap(row -> row.get(0), row -> row));
        List<String> world = Objects.requireNonNull(rows.get("WORLD"));
        return GRID.countries().stream()
                .map(country -> {
                    List<String> row = rows.getOrDefault(country.code(), world);
                    return new Intensity(
                            country.name(),
                            Double.parseDouble(row.get(1)) / 1000,
                            row.get(2),
                            !rows.containsKey(country.code()));
                })
                .toList();
    }
}
