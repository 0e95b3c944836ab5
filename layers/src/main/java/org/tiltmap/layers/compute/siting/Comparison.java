package org.tiltmap.layers.compute.siting;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiltmap.core.economics.siting.Criterion;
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
import org.tiltmap.layers.compute.plants.Plan;
import org.tiltmap.layers.compute.plants.Planner;
import org.tiltmap.layers.compute.plants.PlantOutlines;
import org.tiltmap.layers.input.prices.CountryCarbon;
import org.tiltmap.layers.input.prices.LocalPrices;
import org.tiltmap.layers.support.Progress;
import org.tiltmap.layers.support.Workers;

/**
 * Computes suitable land, a siting score, zonal statistics and candidate areas from a map's yields. It passes over the
 * tiles twice: once to find the range of each criterion, and once for the layers and sums. A third pass cuts the land into candidate areas or plants. {@link SitingWork} does the work on the cells, and results do not depend on where.
 */
public final class Comparison implements AutoCloseable {

    private final LocalPrices prices;
    private final SitingContext context;
    private final Notices notices;
    private final Window dataWindow;
    private final boolean forPlan;

    public Comparison(YieldRasters rasters, SitingCriteria criteria, boolean forPlan, Notices notices) {
        this.notices = notices;
        this.forPlan = forPlan;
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

    /** The work on the cells of these yields. */
    public SitingWork work(LayerReader reader) {
        return new SitingWork(context, reader, dataWindow, this::plantSize);
    }

    /** Every tile, row by row. */
    public List<Window> tiles() {
        return context.tiles();
    }

    /** The first pass. */
    public Score score(SitingScheduler scheduler, Progress progress) {
        long totalCells =
                (long) context.rasters.grid().width() * context.rasters.grid().height();
        progress.update(0, totalCells);
        List<Score.Sample> samples = new ArrayList<>();
        scheduler.run(
                SitingWork.Step.SAMPLE,
                null,
                tiles().stream().map(SitingWork::item).toList(),
                (tile, numbers) -> DoubleBuffer.wrap(numbers),
                numbers -> {
                    double[] criteria = new double[Criterion.values().length];
                    while (numbers.hasRemaining()) {
                        numbers.get(criteria);
                        samples.add(new Score.Sample(criteria, numbers.get()));
                    }
                    progress.update(0, totalCells);
                });
        return new Score(context.weights, samples);
    }

    /** @param secondPass gives its consumer the sums that {@link SitingWork#compare} made of each tile, in any order */
    public SitingResult sum(Score score, Consumer<Consumer<double[]>> secondPass) {
        SitingAccumulator sums = new SitingAccumulator(context, dataWindow);
        secondPass.accept(sums::add);
        SitingResult result = sums.result(score);
        check(result);
        return result;
    }

    /** Adds the candidate areas to what {@link #sum} gave. */
    public SitingResult withCandidates(SitingResult result, Score score, SitingScheduler scheduler, Progress progress) {
        return result.with(CandidateAreas.find(context, scheduler, result, score, progress));
    }

    /** @param names one for each region */
    public Plan plan(SitingScheduler scheduler, List<String> names, Workers workers, Progress progress) {
        Scenario scenario = context.criteria.scenario();
        PlantSize size = PlanKeys.plantSize(scenario);
        Planner planner = new Planner(scenario, context.mountings, context.criteria.grid() != null);
        new PlantFinder(context, scheduler, size).run(null, progress, planner::price, planner::add);
        Plan plan = planner.plan(
                new PlantOutlines(context.rasters.grid(), context.criteria.regions(), size), names, workers);
        PlanNotices.ofResult(plan, context, notices);
        return plan;
    }

    @Override
    public void close() {
        prices.close();
    }

    private PlantSize plantSize() {
        Scenario scenario = context.criteria.scenario();
        return forPlan ? PlanKeys.plantSize(scenario) : PlanKeys.candidateSize(scenario);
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
