package org.tiltmap.layers.compute.siting;

import java.nio.DoubleBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiltmap.core.climate.ErrorMap;
import org.tiltmap.core.economics.finance.Fleet;
import org.tiltmap.core.economics.siting.RankBy;
import org.tiltmap.core.economics.siting.Score;
import org.tiltmap.core.economics.siting.Standing;
import org.tiltmap.core.economics.siting.SupplyCurve;
import org.tiltmap.core.economics.siting.Uncertainty;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.SitingKeys;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.catalogue.LayerSummary;
import org.tiltmap.layers.format.raster.Thumbnail;
import org.tiltmap.layers.input.regions.Regions;

/** Sums the statistics of the tiles. They are added row by row however they arrive, so the rounding is the same too. */
final class SitingAccumulator {
    static final List<Layer> PICTURED = List.of(Catalogue.YIELD, Catalogue.NPV, Catalogue.SCORE, Catalogue.TILT);

    private final Map<Window, double[]> early = new HashMap<>();
    private final Deque<Window> awaited;
    private final SitingContext context;
    private final Window dataWindow;
    private final List<ZonalStatistics> regions;
    private final ZonalStatistics total;
    private final SupplyCurve supply = new SupplyCurve();
    private final double[] aloneKm2;
    private final double[] addedKm2;

    private final List<SitingResult.Picture> pictures;

    SitingAccumulator(SitingContext context, Window dataWindow) {
        this.context = context;
        this.awaited = new ArrayDeque<>(context.tiles());
        this.dataWindow = dataWindow;
        regions = Stream.generate(context::newRegionStatistics)
                .limit(context.regionCount())
                .toList();
        total = context.newTotalStatistics();
        aloneKm2 = new double[context.rules.size()];
        addedKm2 = new double[context.rules.size()];

        pictures = PICTURED.stream()
                .map(layer -> new SitingResult.Picture(new Thumbnail(dataWindow), new LayerSummary(layer)))
                .toList();
    }

    /** @param sums as {@link TileStatistics#sums} gave them */
    void add(double[] sums) {
        early.put(context.tileAt((int) sums[0], (int) sums[1]), sums);
        while (!awaited.isEmpty() && early.containsKey(awaited.element())) {
            Window tile = awaited.remove();
            add(tile, DoubleBuffer.wrap(early.remove(tile)).position(2));
        }
    }

    private void add(Window tile, DoubleBuffer sums) {
        for (int left = (int) sums.get(); left > 0; left--) {
            regions.get((int) sums.get()).add(sums);
        }
        total.add(sums);
        supply.add(sums);
        for (int rule = 0; rule < aloneKm2.length; rule++) {
            aloneKm2[rule] += sums.get();
            addedKm2[rule] += sums.get();
        }
        for (SitingResult.Picture picture : pictures) {
            picture.thumbnail().add(tile, sums);
            picture.summary().add(sums);
        }
    }

    SitingResult result(Score score) {
        if (!awaited.isEmpty()) {
            throw new IllegalStateException("a tile was never compared");
        }
        Scenario scenario = context.criteria.scenario();
        ErrorMap errors = context.rasters.errors();
        Regions given = context.criteria.regions();
        List<SitingResult.Region> ranked = given == null ? List.of() : ranked(given, score);
        Uncertainty uncertainty = SitingKeys.uncertainty(scenario, errors.overall())
                .ofAll(
                        ranked.stream().map(SitingResult.Region::uncertainty).toList(),
                        ranked.stream()
                                .map(region -> region.statistics().fleet())
                                .toList());
        List<SitingResult.Removal> removals = IntStream.range(0, aloneKm2.length)
                .mapToObj(rule ->
                        new SitingResult.Removal(context.rules.get(rule).label(), aloneKm2[rule], addedKm2[rule]))
                .toList();
        return new SitingResult(
                context.rasters.grid(),
                dataWindow,
                ranked,
                total,
                removals,
                List.of(),
                supply,
                context.weights,
                uncertainty,
                place -> SitingKeys.uncertainty(scenario, errors.at(place)),
                pictures);
    }

    private List<SitingResult.Region> ranked(Regions given, Score score) {
        Scenario scenario = context.criteria.scenario();
        RankBy by = scenario.get(SitingKeys.RANK_BY);
        List<RegionError> errors = RegionError.of(given, context.rasters.errors(), scenario);
        List<Standing.Entry> entries = IntStream.range(0, regions.size())
                .mapToObj(i -> {
                    Fleet fleet = regions.get(i).fleet();
                    RegionError error = errors.get(i);
                    return error.entry(by, fleet, regions.get(i).score(), score.error(fleet, error.uncertainty()));
                })
                .toList();
        List<Standing> standings = Standing.of(entries, context.rasters.errors().correlation());
        return IntStream.range(0, regions.size())
                .mapToObj(i -> new SitingResult.Region(
                        given.areaKm2(i),
                        regions.get(i),
                        entries.get(i).value(),
                        standings.get(i),
                        errors.get(i).uncertainty()))
                .toList();
    }
}
