package org.tiltmap.layers.compute.siting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiltmap.core.economics.siting.Score;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.SitingKeys;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Setting;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.compute.map.TileValues;
import org.tiltmap.layers.format.raster.tiff.GeoTiffOutput;
import org.tiltmap.layers.input.prices.LocalPrices;
import org.tiltmap.layers.support.Progress;
import org.tiltmap.layers.support.Workers;

/**
 * From a map's yields to suitable land, a score, regional sums and candidate areas. It passes over the tiles twice: once
 * to learn the range of each criterion, and once for all the rest. Results do not depend on the number of threads.
 */
public final class Comparison implements AutoCloseable {
    /** About how many cells set the score's ranges. */
    private static final int SAMPLES = 60_000;

    private final LocalPrices prices;
    private final SitingContext basis;
    private final Notices notices;
    private final Window shown;

    public Comparison(YieldRasters survey, SitingCriteria question, Notices notices) {
        this.notices = notices;
        this.prices = new LocalPrices(
                question.scenario(),
                question.regions() == null ? null : question.regions().table(),
                notices);
        try {
            this.basis = new SitingContext(survey, question, prices, notices);
            this.shown = IntStream.range(0, basis.regionCount())
                    .mapToObj(region -> basis.cellsOf(region, survey.grid().extent()))
                    .filter(cells -> !cells.isEmpty())
                    .reduce(Window::union)
                    .orElseThrow(Comparison::nothingCovered);
        } catch (BadInputException e) {
            prices.close();
            throw e;
        }
    }

    /** The layers that it works out, in the order of a tile's bands. */
    public List<Layer> layers() {
        return Stream.concat(basis.money.stream(), Stream.of(Catalogue.SUITABLE, Catalogue.SCORE))
                .toList();
    }

    /** The cells that can have values. */
    public Window shown() {
        return shown;
    }

    /**
     * @param finish what else is done with a tile's layers on its worker's thread
     * @param receiver gets the results in a fixed order, on the calling thread
     */
    public <R> SitingResult run(
            LayerReader reader,
            Workers workers,
            Progress progress,
            Function<TileValues, R> finish,
            Consumer<R> receiver) {
        Scenario scenario = basis.question.scenario();
        Window extent = basis.survey.grid().extent();
        List<Window> tiles = extent.squares(GeoTiffOutput.TILE).stream()
                .map(extent::intersection)
                .toList();
        int perTile = Math.max(64, SAMPLES / shown.squares(GeoTiffOutput.TILE).size());
        AtomicLong done = new AtomicLong();
        long total = (long) extent.width() * extent.height();
        progress.update(0, total);
        List<Score.Sample> samples = new ArrayList<>();
        workers.run(
                tiles,
                tile -> TileInputs.of(basis, reader, tile)
                        .map(land -> land.sample(perTile))
                        .orElse(List.of()),
                sample -> {
                    samples.addAll(sample);
                    progress.update(0, total);
                });
        Score score = new Score(basis.weights, samples);
        double threshold = score.reachedBy(scenario.get(SitingKeys.BEST_SHARE));
        SitingAccumulator sums = new SitingAccumulator(basis, shown);
        record Finished<T>(TileStatistics findings, T result) {}
        workers.run(
                tiles,
                tile -> {
                    TileStatistics findings = new TileStatistics(basis, reader, tile, score, threshold);
                    float[][][] bands = Arrays.stream(findings.bands)
                            .map(band -> new float[][] {band})
                            .toArray(float[][][]::new);
                    return new Finished<>(findings, finish.apply(new TileValues(tile, bands, 0, 0)));
                },
                finished -> {
                    sums.add(finished.findings());
                    receiver.accept(finished.result());
                    progress.update(done.addAndGet(finished.findings().yields.length), total);
                });
        SitingResult outcome = sums.outcome(score);
        review(outcome);
        return outcome;
    }

    @Override
    public void close() {
        prices.close();
    }

    private void review(SitingResult outcome) {
        if (outcome.whole().mappedKm2() == 0) {
            throw nothingCovered();
        }
        if (outcome.whole().suitableKm2() == 0) {
            notices.add("The exclusions and limits leave no suitable land. exclusions.csv shows what each removed.");
        }
        outcome.removals().stream()
                .filter(removal -> removal.aloneKm2() == 0)
                .filter(removal -> basis.question.exclusions().stream()
                        .anyMatch(rule -> rule.label().equals(removal.rule())))
                .forEach(removal -> notices.add("The exclusion " + removal.rule()
                        + " removes no land. Check that it covers the map, and its CRS."));
        long partial = outcome.regions().stream()
                .filter(SitingResult.Region::partlyCovered)
                .count();
        if (partial > 0) {
            notices.add(Message.of("The map covers only part of " + partial + " of the "
                            + outcome.regions().size()
                            + " regions, or none of them. Their figures count the covered land alone.")
                    .remedy("For its share, see ", Setting.COVER_COLUMN, "."));
        }
        if (outcome.regions().stream()
                        .mapToDouble(region -> region.tally().mappedKm2())
                        .sum()
                > 1.005 * outcome.whole().mappedKm2()) {
            notices.add(
                    "Some regions overlap. Each counts the shared land in full, and the overall totals count it once.");
        }
    }

    private static BadInputException nothingCovered() {
        return new BadInputException(
                "No region lies on a cell that has a yield. Check that the regions and the map cover the same place, and their CRSs.");
    }
}
