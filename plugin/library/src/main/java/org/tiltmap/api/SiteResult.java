package org.tiltmap.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.compute.sites.SiteCalculator;
import org.tiltmap.layers.format.table.Cell;
import org.tiltmap.layers.format.table.Column;
import org.tiltmap.layers.input.climate.ClimateChoices;
import org.tiltmap.layers.input.dem.Dem;
import org.tiltmap.layers.input.sites.PlaceTable;
import org.tiltmap.layers.input.sites.SiteTable;
import org.tiltmap.layers.run.OnlineInputs;
import org.tiltmap.layers.run.RunContext;
import org.tiltmap.layers.run.SitesPipeline;
import org.tiltmap.layers.support.Progress;

/** What {@code tiltmap sites} gives for one place. Energy and money are for each kWp. */
public final class SiteResult {
    private final Location location;
    private final Map<String, Double> values;
    private final List<String> notices;

    private SiteResult(Location location, Map<String, Double> values, List<String> notices) {
        this.location = location;
        this.values = values;
        this.notices = notices;
    }

    static List<SiteResult> of(List<Location> locations, Setup setup) {
        Notices notices = setup.notices();
        List<Layer> layers = Stream.concat(
                        Stream.of(Catalogue.TILT, Catalogue.AZIMUTH, Catalogue.YIELD), setup.layers.stream())
                .distinct()
                .toList();
        List<Place> places = locations.stream()
                .map(at -> new Place(at.latitudeDeg(), at.longitudeDeg(), at.altitudeM()))
                .toList();
        SiteTable table = PlaceTable.of("locations", places, notices);
        RunContext context = new RunContext(setup.workers, stage -> Progress.SILENT, notices);
        try (Dem dem = OnlineInputs.dem(setup.dem, table, setup.scenario, context)) {
            SitesPipeline pipeline =
                    new SitesPipeline(setup.scenario, ClimateChoices.named(setup.climate), dem, context);
            SiteCalculator.Result result = pipeline.layers(table, layers);
            List<String> messages = notices.in(MethodWording.INSTANCE);
            return IntStream.range(0, locations.size())
                    .mapToObj(site -> new SiteResult(
                            locations.get(site),
                            byName(result.columns(), result.rows().get(site)),
                            messages))
                    .toList();
        }
    }

    /** {@return the place that was asked for} */
    public Location location() {
        return location;
    }

    /** {@return the best fixed tilt from the horizontal, never negative; NaN where the climate does not reach} */
    public double tiltDeg() {
        return value("tilt").orElse(Double.NaN);
    }

    /** {@return where the best fixed plane faces, clockwise from true north; NaN where the climate does not reach} */
    public double azimuthDeg() {
        return value("azimuth").orElse(Double.NaN);
    }

    /** {@return the first year's energy on the best fixed plane; NaN where the climate does not reach} */
    public double yieldKwhPerKwp() {
        return value("yield").orElse(Double.NaN);
    }

    /**
     * {@return a layer's value in its unit; empty where it is undefined, as is a payback that never comes}
     *
     * @param name one of {@link #names}
     */
    public OptionalDouble value(String name) {
        Double value = values.get(name);
        if (value == null) {
            throw new InvalidInputException(
                    name + " was not computed. Ask for it with withLayers; this result has "
                            + String.join(", ", names()) + ".",
                    null);
        }
        return value.isNaN() ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** {@return the layers that were computed, as the columns of {@code tiltmap sites} name them} */
    public List<String> names() {
        return List.copyOf(values.keySet());
    }

    /** {@return the guesses and warnings of the call that gave this result} */
    public List<String> notices() {
        return notices;
    }

    @Override
    public String toString() {
        return location + " " + values;
    }

    private static Map<String, Double> byName(List<Column> columns, List<Cell> cells) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (int i = 0; i < cells.size(); i++) {
            values.put(columns.get(i).name(), cells.get(i).number());
        }
        return values;
    }
}
