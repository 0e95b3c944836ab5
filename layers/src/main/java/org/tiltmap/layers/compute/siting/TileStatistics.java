package org.tiltmap.layers.compute.siting;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.tiltmap.core.economics.finance.Returns;
import org.tiltmap.core.economics.siting.Score;
import org.tiltmap.core.economics.siting.SupplyCurve;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.compute.map.MapTiles;

/** One tile's share of a comparison: its layers, and the sums that it adds. */
final class TileStatistics {
    /** The layers of money, then suitable and score. */
    final float[][] bands;

    final float[] yields;
    final Map<Integer, ZonalStatistics> regions = new LinkedHashMap<>();
    final ZonalStatistics whole;
    final SupplyCurve supply = new SupplyCurve();
    final double[] aloneKm2;
    final double[] addedKm2;
    final TileClusters patches;

    private final SitingContext basis;
    private final Score score;
    private final List<ToDoubleFunction<Returns>> formulas;
    private final float[] scores;

    /** @param threshold the least score of a candidate area's cells */
    TileStatistics(SitingContext basis, LayerReader reader, Window tile, Score score, double threshold) {
        this.basis = basis;
        this.score = score;
        this.formulas = basis.money.stream()
                .map(layer -> layer.fromYields().orElseThrow())
                .toList();
        this.bands = Stream.generate(tile::voids).limit(formulas.size() + 2L).toArray(float[][]::new);
        this.scores = bands[bands.length - 1];
        this.yields = tile.voids();
        this.whole = basis.wholeTally();
        this.aloneKm2 = new double[basis.rules.size()];
        this.addedKm2 = new double[basis.rules.size()];
        this.patches = new TileClusters(tile);
        TileInputs.of(basis, reader, tile).ifPresent(land -> {
            paint(land);
            // A cell that lies mostly outside the regions is not theirs to offer.
            patches.find(
                    cell -> scores[cell] >= (float) threshold && land.covered[cell] >= 0.5,
                    basis::patchTally,
                    (tally, cell) -> tally.addSuitable(
                            land.facts.areasKm2[cell], land.returns(cell, land.owners[cell]), scores[cell]));
            land.regions.forEach(region -> regions.put(region, tally(land, region)));
            Arrays.stream(bands).forEach(MapTiles::trim);
        });
    }

    private void paint(TileInputs land) {
        for (int cell = 0; cell < yields.length; cell++) {
            if (land.covered[cell] > 0) {
                Returns place = land.returns(cell, land.owners[cell]);
                yields[cell] = (float) place.yieldKwh(Mounting.FIXED);
                for (int layer = 0; layer < formulas.size(); layer++) {
                    bands[layer][cell] = (float) formulas.get(layer).applyAsDouble(place);
                }
                bands[formulas.size()][cell] = land.suitable(cell) ? 1 : 0;
                scores[cell] = land.suitable(cell) ? (float) score.of(land.criteria(cell, place)) : Float.NaN;
            }
        }
    }

    private ZonalStatistics tally(TileInputs land, int region) {
        ZonalStatistics tally = basis.regionTally();
        float[][] stored = basis.stored.stream().map(land::layer).toArray(float[][]::new);
        Window part = basis.cellsOf(region, land.tile);
        float[] shares = basis.coverage(region, part);
        for (int i = 0; i < shares.length; i++) {
            int cell = land.cell(part, i);
            if (shares[i] > 0 && land.covered[cell] > 0) {
                add(land, cell, region, (double) shares[i] * land.facts.areasKm2[cell], stored, tally);
            }
        }
        return tally;
    }

    private void add(TileInputs land, int cell, int region, double areaKm2, float[][] stored, ZonalStatistics tally) {
        Returns place = land.returns(cell, region);
        // A region keeps its own prices in a cell that is mostly another's.
        boolean asPainted = land.owners[cell] == region || !basis.prices.byColumn();
        for (int layer = 0; layer < stored.length; layer++) {
            tally.spreads[layer].add(stored[layer][cell], areaKm2, place);
        }
        for (int layer = 0; layer < formulas.size(); layer++) {
            tally.spreads[stored.length + layer].add(
                    asPainted ? bands[layer][cell] : formulas.get(layer).applyAsDouble(place), areaKm2, place);
        }
        double onceKm2 = land.covered[cell] > 1 ? areaKm2 / land.covered[cell] : areaKm2;
        int broken = land.facts.brokenRules[cell];
        if (broken == 0) {
            double scored = asPainted ? scores[cell] : score.of(land.criteria(cell, place));
            tally.addSuitable(areaKm2, place, scored);
            whole.addSuitable(onceKm2, place, scored);
            Mounting mounting = basis.plan.layout().at(place);
            supply.add(
                    place.breakEvenPrice(mounting), basis.plan.kwp(onceKm2, mounting) * place.yieldKwh(mounting) / 1e6);
            return;
        }
        tally.addUnsuitable(areaKm2);
        whole.addUnsuitable(onceKm2);
        addedKm2[Integer.numberOfTrailingZeros(broken)] += onceKm2;
        for (int left = broken; left != 0; left &= left - 1) {
            aloneKm2[Integer.numberOfTrailingZeros(left)] += onceKm2;
        }
    }
}
