package org.tiltmap.layers.compute.siting;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiltmap.core.economics.siting.RankBy;
import org.tiltmap.core.economics.siting.Score;
import org.tiltmap.core.economics.siting.Standing;
import org.tiltmap.core.economics.siting.SupplyCurve;
import org.tiltmap.core.economics.siting.Uncertainty;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.SitingKeys;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.LayerSummary;
import org.tiltmap.layers.format.raster.Thumbnail;
import org.tiltmap.layers.input.regions.Regions;

/** Gathers the findings of tiles, in their order. */
final class SitingAccumulator {
    private final SitingContext basis;
    private final Window shown;
    private final List<ZonalStatistics> regions;
    private final ZonalStatistics whole;
    private final SupplyCurve supply = new SupplyCurve();
    private final double[] aloneKm2;
    private final double[] addedKm2;
    private final CandidateAreas candidates;
    private final List<SitingResult.Picture> pictures;

    SitingAccumulator(SitingContext basis, Window shown) {
        this.basis = basis;
        this.shown = shown;
        regions = Stream.generate(basis::regionTally).limit(basis.regionCount()).toList();
        whole = basis.wholeTally();
        aloneKm2 = new double[basis.rules.size()];
        addedKm2 = new double[basis.rules.size()];
        candidates = new CandidateAreas(basis.question.scenario());
        pictures = Stream.of(Catalogue.YIELD, Catalogue.NPV, Catalogue.SCORE)
                .map(layer -> new SitingResult.Picture(new Thumbnail(shown), new LayerSummary(layer)))
                .toList();
    }

    void add(TileStatistics tile) {
        tile.regions.forEach((region, tally) -> regions.get(region).add(tally));
        whole.add(tile.whole);
        supply.add(tile.supply);
        Arrays.setAll(aloneKm2, rule -> aloneKm2[rule] + tile.aloneKm2[rule]);
        Arrays.setAll(addedKm2, rule -> addedKm2[rule] + tile.addedKm2[rule]);
        candidates.add(tile.patches);
        float[][] pictured = {
            tile.yields, tile.bands[basis.money.indexOf(Catalogue.NPV)], tile.bands[tile.bands.length - 1]
        };
        for (int i = 0; i < pictured.length; i++) {
            SitingResult.Picture picture = pictures.get(i);
            picture.thumbnail().add(tile.patches.tile, new float[][] {pictured[i]});
            for (float value : pictured[i]) {
                picture.summary().add(value);
            }
        }
    }

    SitingResult outcome(Score score) {
        Scenario scenario = basis.question.scenario();
        Uncertainty uncertainty = SitingKeys.uncertainty(scenario, basis.survey.error());
        RankBy by = scenario.get(SitingKeys.RANK_BY);
        double[] values = regions.stream()
                .mapToDouble(tally -> by.value(tally.fleet(), tally.score()))
                .toArray();
        List<Standing> standings = Standing.of(
                values,
                regions.stream()
                        .mapToDouble(
                                tally -> by.error(tally.fleet(), uncertainty, score.error(tally.fleet(), uncertainty)))
                        .toArray());
        Regions given = basis.question.regions();
        return new SitingResult(
                basis.survey.grid(),
                shown,
                given == null
                        ? List.of()
                        : IntStream.range(0, values.length)
                                .mapToObj(i -> new SitingResult.Region(
                                        given.areaKm2(i), regions.get(i), values[i], standings.get(i)))
                                .toList(),
                whole,
                IntStream.range(0, aloneKm2.length)
                        .mapToObj(rule ->
                                new SitingResult.Removal(basis.rules.get(rule).label(), aloneKm2[rule], addedKm2[rule]))
                        .toList(),
                candidates.finish(),
                supply,
                basis.weights,
                uncertainty,
                pictures);
    }
}
