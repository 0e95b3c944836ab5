package org.tiltmap.layers.compute.sites;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.YieldKeys;
import org.tiltmap.core.simulation.grid.LayerRequirement;
import org.tiltmap.core.simulation.point.Assessment;
import org.tiltmap.core.simulation.point.PlantNotices;
import org.tiltmap.core.simulation.point.PricedAssessment;
import org.tiltmap.core.simulation.point.SimulationModel;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.terrain.Ground;
import org.tiltmap.core.terrain.Horizon;
import org.tiltmap.core.terrain.Terrain;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Formula;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.catalogue.LayerSummary;
import org.tiltmap.layers.format.raster.Heights;
import org.tiltmap.layers.format.table.Cell;
import org.tiltmap.layers.format.table.Column;
import org.tiltmap.layers.input.climate.ClimateChoice;
import org.tiltmap.layers.input.climate.OpenClimate;
import org.tiltmap.layers.input.dem.Dem;
import org.tiltmap.layers.input.model.SimulationModels;
import org.tiltmap.layers.input.prices.LocalPrices;
import org.tiltmap.layers.input.sites.Site;
import org.tiltmap.layers.input.sites.SiteTable;
import org.tiltmap.layers.support.Progress;
import org.tiltmap.layers.support.Workers;

/**
 * Computes layers for the points of a table, each by the direct calculation.
 *
 * @param dem null for level ground
 */
public record SiteCalculator(
        List<Layer> layers,
        Scenario scenario,
        ClimateChoice climate,
        @Nullable Dem dem,
        Workers workers) {
    private static final int BATCH = 64;

    /**
     * The columns to add to the table, their cells for each site, and a summary of each layer. The climate is null if
     * no site used it.
     */
    public record Result(
            List<Column> columns,
            List<List<Cell>> rows,
            List<LayerSummary> summaries,
            @Nullable OpenClimate climate) {}

    /** @param observer gets each site that has a climate, under its horizon, on a worker's thread */
    public Result run(SiteTable table, Progress progress, Notices notices, @Nullable Consumer<AssessedSite> observer) {
        Catalogue.refuseSiting(layers);
        try (LocalPrices prices = new LocalPrices(scenario, table.table(), notices)) {
            return run(table, prices, progress, notices, observer);
        }
    }

    private Result run(
            SiteTable table,
            LocalPrices prices,
            Progress progress,
            Notices notices,
            @Nullable Consumer<AssessedSite> observer) {
        SimulationModel model = SimulationModels.load(scenario, notices);

        List<Site> sites = table.sites();
        List<SiteTerrain> terrains = SiteTerrain.of(sites, dem, notices);
        Set<LayerRequirement> needs = Catalogue.needs(layers);
        if (observer != null) {
            needs.addAll(List.of(LayerRequirement.CLIMATE, LayerRequirement.FIXED));
        }
        Terrain terrain = dem == null ? null : dem.terrain(scenario);
        boolean shaded = terrain != null && terrain.castsShadows() && LayerRequirement.needsPlaneOfArray(needs);
        if (dem == null && (needs.contains(LayerRequirement.GROUND) || needs.contains(LayerRequirement.HORIZON))) {
            notices.add("There is no DEM: the ground is taken as level and unshaded.");
        }
        List<Place> places = terrains.stream().map(SiteTerrain::place).toList();
        Heights heights = dem == null ? Heights.UNKNOWN : dem;
        SiteClimates climates = needs.contains(LayerRequirement.CLIMATE)
                ? new SiteClimates(sites, places, climate, heights, shaded, scenario, notices)
                : null;

        boolean onPlanes = LayerRequirement.needsPlaneOfArray(needs);
        boolean levelRows = onPlanes && PlantNotices.hasLevelRows(model);
        boolean needsSlope = observer != null || levelRows || LayerRequirement.needsSlope(needs, scenario);
        int directions = scenario.get(YieldKeys.DIRECTIONS);
        double[][][] values = new double[sites.size()][][];
        inBatches(SiteTerrain.readingOrder(terrains), progress, i -> {
            Place place = places.get(i);
            Window cell = terrains.get(i).cell();
            boolean onTerrain = terrain != null && cell != null;
            Horizon horizon = terrain != null && cell != null && (shaded || needs.contains(LayerRequirement.HORIZON))
                    ? terrain.horizon(cell.column(), cell.row())
                    : Horizon.OPEN;
            Ground ground = terrain != null && cell != null && needsSlope ? terrain.ground(cell)[0] : Ground.LEVEL;
            if (levelRows && PlantNotices.slopes(ground)) {
                PlantNotices.reportSlope(notices);
            }
            Optional<PricedAssessment> priced = climates == null
                    ? Optional.empty()
                    : climates.of(sites.get(i), place).map(own -> {
                        if (onPlanes) {
                            PlantNotices.reviewSnow(model, own, notices);
                        }
                        Assessment assessment =
                                sites.get(i).plane().appliedTo(model).assess(place, own, horizon, ground);
                        PricedAssessment found = new PricedAssessment(assessment, prices.at(i, place));
                        if (observer != null) {
                            observer.accept(new AssessedSite(i, place, own, horizon, found));
                        }
                        return found;
                    });
            values[i] = layers.stream()
                    .map(layer -> dem != null && !onTerrain && layer.describesTerrain()
                            ? blank(layer, directions)
                            : values(layer, priced, horizon, ground, directions))
                    .toArray(double[][]::new);
        });
        if (climates != null) {
            climates.reportGaps();
        }
        return result(table, terrains, values, climates == null ? null : climates.source());
    }

    public static List<Column> columns(List<Layer> layers, Scenario scenario) {
        List<Column> columns = new ArrayList<>();
        for (Layer layer : layers) {
            Column.Type type = layer.classes().isEmpty() ? Column.Type.REAL : Column.Type.INTEGER;
            layer.bandNames(scenario.get(YieldKeys.DIRECTIONS)).forEach(name -> columns.add(new Column(name, type)));
        }
        return columns;
    }

    private void inBatches(List<Integer> order, Progress progress, IntConsumer work) {
        // Even a few sites are split among the threads, since each may have a weather file to read.
        int size = Math.max(1, Math.min(BATCH, order.size() / (8 * workers.threads())));
        List<List<Integer>> batches = IntStream.iterate(0, from -> from < order.size(), from -> from + size)
                .mapToObj(from -> order.subList(from, Math.min(order.size(), from + size)))
                .toList();
        AtomicLong done = new AtomicLong();
        progress.update(0, order.size());
        workers.run(
                batches,
                batch -> {
                    batch.forEach(work::accept);
                    return batch.size();
                },
                count -> progress.update(done.addAndGet(count), order.size()));
    }

    private static double[] blank(Layer layer, int directions) {
        return layer.bandNames(directions).stream()
                .mapToDouble(name -> Double.NaN)
                .toArray();
    }

    private static double[] values(
            Layer layer, Optional<PricedAssessment> priced, Horizon horizon, Ground ground, int directions) {
        if (layer.formula() instanceof Formula.OfClimate ofClimate) {
            return new double[] {priced.isPresent() ? ofClimate.at(priced.get()) : Double.NaN};
        }
        if (layer.formula() instanceof Formula.OfGround ofGround) {
            return new double[] {ofGround.value().applyAsDouble(ground)};
        }
        return IntStream.range(0, directions)
                .mapToDouble(k -> horizon.directions() == 0 ? 0 : Horizon.elevationDeg(horizon.tangents()[k]))
                .toArray();
    }

    private Result result(
            SiteTable table, List<SiteTerrain> terrains, double[][][] values, @Nullable OpenClimate used) {
        boolean addAltitude = dem != null
                && table.sites().stream()
                        .allMatch(site -> site.place().altitudeM().isEmpty());
        List<Column> columns = new ArrayList<>();
        if (addAltitude) {
            columns.add(new Column("alt", Column.Type.REAL));
        }
        columns.addAll(columns(layers, scenario));
        List<LayerSummary> summaries = layers.stream().map(LayerSummary::new).toList();
        List<List<Cell>> rows = new ArrayList<>();
        for (int site = 0; site < values.length; site++) {
            List<Cell> cells = new ArrayList<>(columns.size());
            if (addAltitude) {
                cells.add(rounded(terrains.get(site).place().altitudeM().orElse(Double.NaN)));
            }
            for (int layer = 0; layer < layers.size(); layer++) {
                for (double value : values[site][layer]) {
                    summaries.get(layer).add(value);
                    boolean isClass = !layers.get(layer).classes().isEmpty() && !Double.isNaN(value);
                    cells.add(isClass ? new Cell.Whole((long) value) : rounded(value));
                }
            }
            rows.add(cells);
        }
        return new Result(columns, rows, summaries, used);
    }

    /** Six digits, and no more than six decimals: all that the search's tolerance supports. */
    private static Cell rounded(double value) {
        double scale = Math.pow(10, Math.max(0, Math.min(6, 5 - Math.floor(Math.log10(Math.abs(value))))));
        return Cell.of(Math.rint(value * scale) / scale + 0.0);
    }
}
