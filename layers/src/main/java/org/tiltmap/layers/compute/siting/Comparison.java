package org.tiltmap.layers.compute.siting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.economics.siting.PlantSize;
import org.tiltmap.core.economics.siting.Score;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.scenario.PlanKeys;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Setting;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.compute.map.TileValues;
import org.tiltmap.layers.compute.plants.Plan;
import org.tiltmap.layers.compute.plants.Planner;
import org.tiltmap.layers.compute.plants.PlantOutlines;
import org.tiltmap.layers.format.raster.tiff.GeoTiffOutput;
import org.tiltmap.layers.input.prices.CountryCarbon;
import org.tiltmap.layers.input.prices.LocalPrices;
import org.tiltmap.layers.support.Progress;
import org.tiltmap.layers.support.Workers;

/**
 * Computes suitable land, a siting score, zonal statistics and candidate areas from a map's yields. It passes over the
 * tiles twice: once to find the range of each criterion, and once for the layers and sums. A third pass cuts the land into candidate areas or plants. Results do not depend on the number
 * of threads.
 */
public final class Comparison implements AutoCloseable {
    /** About how many cells set the score's ranges. */
    private static final int SAMPLES = 60_000;

    private final LocalPrices prices;
    private final SitingContext context;
    private final Notices notices;
    private final Window dataWindow;
    private @Nullable Score score;

    public Comparison(YieldRasters rasters, SitingCriteria criteria, boolean forPlan, Notices notices) {
        this.notices = notices;
        this.prices = new LocalPrices(
                criteria.scenario(),
                criteria.regions() == null ? null : criteria.regions().table(),
                notices);
        try {
            this.context = new SitingContext(rasters, criteria, prices, notices);
            if (criteria.regions() == null && MoneyKeys.carbonByCountry(criteria.scenario())) {
                CountryCarbon.report(CountryCarbon.in(rasters.grid().lonLatBox()), notices);
            }
            if (forPlan) {
                PlanNotices.ofInputs(context, notices);
            }
            this.dataWindow = IntStream.range(0, context.regionCount())
                    .mapToObj(region -> context.cellsOf(region, rasters.grid().extent()))
                    .filter(cells -> !cells.isEmpty())
                    .reduce(Window::union)
                    .orElseThrow(Comparison::nothingCovered);
        } catch (BadInputException e) {
            prices.close();
            throw e;
        }
    }

    /** The layers that it computes, in the order of a tile's bands. */
    public List<Layer> layers() {
        return Stream.concat(
                        context.moneyLayers.stream(),
                        Stream.of(Catalogue.SUITABLE, Catalogue.GRID_DISTANCE, Catalogue.SCORE)
                                .filter(layer ->
                                        context.criteria.grid() != null || !layer.equals(Catalogue.GRID_DISTANCE)))
                .toList();
    }

    /** The cells that can have values. */
    public Window dataWindow() {
        return dataWindow;
    }

    /**
     * @param encode further work on a tile's layers, done on the worker's thread
     * @param receiver gets the results in a fixed order, on the calling thread
     */
    public <R> SitingResult run(
            LayerReader reader,
            Workers workers,
            Progress progress,
            Function<TileValues, R> encode,
            Consumer<R> receiver) {

        Window extent = context.rasters.grid().extent();
        List<Window> tiles = extent.squares(GeoTiffOutput.TILE).stream()
                .map(extent::intersection)
                .toList();
        int perTile =
                Math.max(64, SAMPLES / dataWindow.squares(GeoTiffOutput.TILE).size());
        AtomicLong done = new AtomicLong();
        long totalCells = (long) extent.width() * extent.height();
        progress.update(0, totalCells);
        List<Score.Sample> samples = new ArrayList<>();
        workers.run(
                tiles,
                tile -> TileInputs.of(context, reader, tile)
                        .map(inputs -> inputs.sample(perTile))
                        .orElse(List.of()),
                sample -> {
                    samples.addAll(sample);
                    progress.update(0, totalCells);
                });
        Score score = new Score(context.weights, samples);
        this.score = score;
        SitingAccumulator sums = new SitingAccumulator(context, dataWindow);
        record Finished<T>(TileStatistics statistics, T encoded) {}
        workers.run(
                tiles,
                tile -> {
                    TileStatistics statistics = new TileStatistics(context, reader, tile, score);
                    float[][][] bands = Arrays.stream(statistics.bands)
                            .map(band -> new float[][] {band})
                            .toArray(float[][][]::new);
                    return new Finished<>(statistics, encode.apply(new TileValues(tile, bands, 0, 0)));
                },
                finished -> {
                    sums.add(finished.statistics());
                    receiver.accept(finished.encoded());
                    progress.update(done.addAndGet(finished.statistics().yields.length), totalCells);
                });
        SitingResult result = sums.result(score);
        check(result);
        return result;
    }

    /** Adds the candidate areas to what {@link #run} gave. */
    public SitingResult withCandidates(SitingResult result, LayerReader reader, Workers workers, Progress progress) {
        return result.with(
                CandidateAreas.find(context, reader, result, Objects.requireNonNull(score), workers, progress));
    }

    /** @param names one for each region */
    public Plan plan(LayerReader reader, List<String> names, Workers workers, Progress progress) {
        Scenario scenario = context.criteria.scenario();
        PlantSize size = PlanKeys.plantSize(scenario);
        Planner planner = new Planner(scenario, context.mountings, context.criteria.grid() != null);
        new PlantFinder(context, reader, size, workers).run(null, progress, planner::price, planner::add);
        Plan plan = planner.plan(
                new PlantOutlines(context.rasters.grid(), context.criteria.regions(), size), names, workers);
        PlanNotices.ofResult(plan, context, notices);
        return plan;
    }

    @Override
    public void close() {
        prices.close();
    }

    private void check(SitingResult result) {
        if (result.total().mappedKm2() == 0) {
            throw nothingCovered();
        }
        if (result.total().suitableKm2() == 0) {
            notices.add("The exclusions and limits leave no suitable land. exclusions.csv shows what each removed.");
        }
        result.removals().stream()
                .filter(removal -> removal.aloneKm2() == 0)
                .filter(removal -> context.criteria.exclusions().stream()
                        .anyMatch(rule -> rule.label().equals(removal.rule())))
                .forEach(removal -> notices.add("The exclusion " + removal.rule()
                        + " removes no land. Check that it covers the map, and its CRS."));
        long partial = result.regions().stream()
                .filter(SitingResult.Region::partlyCovered)
                .count();
        if (partial > 0) {
            notices.add(Message.of("The map covers only part of " + partial + " of the "
                            + result.regions().size()
                            + " regions, or none of them. Their figures count only the covered land.")
                    .remedy("For its share, see ", Setting.COVER_COLUMN, "."));
        }
        if (result.regions().stream()
                        .mapToDouble(region -> region.statistics().mappedKm2())
                        .sum()
                > 1.005 * result.total().mappedKm2()) {
            notices.add(
                    "Some regions overlap. Each counts the shared land in full, and the overall totals count it once.");
        }
    }

    private static BadInputException nothingCovered() {
        return new BadInputException(
                "No region lies on a cell that has a yield. Check that the regions and the map cover the same place, and their CRSs.");
    }
}
