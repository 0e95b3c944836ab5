package org.tiltmap.layers.compute.siting;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.economics.finance.Returns;
import org.tiltmap.core.economics.siting.Score;
import org.tiltmap.core.economics.siting.SupplyCurve;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.catalogue.LayerSummary;
import org.tiltmap.layers.compute.map.MapTiles;
import org.tiltmap.layers.format.raster.Thumbnail;

/** One tile's share of a comparison: its layers, and the sums that it adds. */
final class TileStatistics {
    /** The financial and CO2 layers, then suitable, the distance to any grid, and score. */
    final float[][] bands;

    private final float[] yields;
    private final float[] tiltsDeg;
    private final Map<Integer, ZonalStatistics> regions = new LinkedHashMap<>();
    private final ZonalStatistics total;
    private final SupplyCurve supply = new SupplyCurve();
    private final double[] aloneKm2;
    private final double[] addedKm2;
    private final Window tile;

    private final SitingContext context;
    private final Score score;
    private final List<ToDoubleFunction<Returns>> formulas;
    private final float[] scores;

    TileStatistics(SitingContext context, Optional<TileInputs> found, Window tile, Score score) {
        this.context = context;
        this.score = score;
        this.formulas = context.moneyLayers.stream()
                .map(layer -> layer.fromYields().orElseThrow())
                .toList();
        this.bands = Stream.generate(tile::nodataArray)
                .limit(formulas.size() + (context.criteria.grid() == null ? 2L : 3L))
                .toArray(float[][]::new);
        this.scores = bands[bands.length - 1];
        this.yields = tile.nodataArray();
        this.tiltsDeg = tile.nodataArray();
        this.total = context.newTotalStatistics();
        this.aloneKm2 = new double[context.rules.size()];
        this.addedKm2 = new double[context.rules.size()];
        this.tile = tile;
        found.ifPresent(inputs -> {
            fillBands(inputs);

            List<Layer> averaged = context.outlines == null ? List.of() : context.storedLayers;
            float[][] stored = averaged.stream()
                    .map(layer -> layer.equals(Catalogue.TILT) ? tiltsDeg : inputs.layerOnce(layer))
                    .toArray(float[][]::new);
            inputs.regions.forEach(region -> addRegion(inputs, region, stored));
            Arrays.stream(bands).forEach(MapTiles::reducePrecision);
        });
    }

    /** What {@link SitingAccumulator#add} reads. */
    double[] sums(Window dataWindow) {
        DoubleStream.Builder out =
                DoubleStream.builder().add(tile.column()).add(tile.row()).add(regions.size());
        regions.forEach((region, statistics) -> statistics.write(out.add(region)));
        total.write(out);
        supply.write(out);
        for (int rule = 0; rule < aloneKm2.length; rule++) {
            out.add(aloneKm2[rule]).add(addedKm2[rule]);
        }
        float[][] pictured = {yields, bands[context.moneyLayers.indexOf(Catalogue.NPV)], scores, tiltsDeg};
        for (int i = 0; i < pictured.length; i++) {
            Thumbnail thumbnail = new Thumbnail(dataWindow, tile);
            thumbnail.add(tile, new float[][] {pictured[i]});
            thumbnail.write(out);
            LayerSummary summary = new LayerSummary(SitingAccumulator.PICTURED.get(i));
            for (float value : pictured[i]) {
                summary.add(value);
            }
            summary.write(out);
        }
        return out.build().toArray();
    }

    private void fillBands(TileInputs inputs) {
        float[] tilts = context.storedLayers.contains(Catalogue.TILT) ? inputs.layerOnce(Catalogue.TILT) : tiltsDeg;
        for (int cell = 0; cell < yields.length; cell++) {
            if (inputs.covered[cell] > 0) {
                Returns returns = inputs.returns(cell, inputs.owners[cell]);
                yields[cell] = (float) returns.yieldKwh(Mounting.FIXED);
                tiltsDeg[cell] = tilts[cell];
                for (int layer = 0; layer < formulas.size(); layer++) {
                    bands[layer][cell] = (float) formulas.get(layer).applyAsDouble(returns);
                }
                bands[formulas.size()][cell] = inputs.suitable(cell) ? 1 : 0;
                if (inputs.attributes.gridKm != null) {
                    bands[formulas.size() + 1][cell] = inputs.attributes.gridKm[cell];
                }
                scores[cell] = inputs.suitable(cell) ? (float) score.of(inputs.criteria(cell, returns)) : Float.NaN;
            }
        }
    }

    private void addRegion(TileInputs inputs, int region, float[][] stored) {
        // A map without regions has only its total.
        ZonalStatistics sums =
                context.outlines == null ? null : regions.computeIfAbsent(region, key -> context.newRegionStatistics());
        Window part = context.cellsOf(region, tile);
        float[] shares = context.coverage(region, part);
        for (int y = 0; y < part.height(); y++) {
            int cell = tile.index(part.column(), part.row() + y);
            for (int i = y * part.width(); i < (y + 1) * part.width(); i++, cell++) {
                if (shares[i] > 0 && inputs.covered[cell] > 0) {
                    add(inputs, cell, region, (double) shares[i] * inputs.attributes.areasKm2[cell], stored, sums);
                }
            }
        }
    }

    private void add(
            TileInputs inputs, int cell, int region, double areaKm2, float[][] stored, @Nullable ZonalStatistics sums) {
        double onceKm2 = inputs.covered[cell] > 1 ? areaKm2 / inputs.covered[cell] : areaKm2;
        int violated = inputs.attributes.violatedRules[cell];
        if (violated != 0) {
            total.addUnsuitable(onceKm2);
            addedKm2[Integer.numberOfTrailingZeros(violated)] += onceKm2;
            for (int left = violated; left != 0; left &= left - 1) {
                aloneKm2[Integer.numberOfTrailingZeros(left)] += onceKm2;
            }
            if (sums == null) {
                return;
            }
            sums.addUnsuitable(areaKm2);
        }
        Returns returns = inputs.returns(cell, region);
        // A region keeps its own prices in a cell that is mostly another's.
        boolean sameAsLayers = inputs.owners[cell] == region || !context.prices.byColumn();
        if (sums != null) {
            for (int layer = 0; layer < stored.length; layer++) {
                sums.layers[layer].add(stored[layer][cell], areaKm2, returns);
            }
            for (int layer = 0; layer < formulas.size(); layer++) {
                sums.layers[stored.length + layer].add(
                        sameAsLayers ? bands[layer][cell] : formulas.get(layer).applyAsDouble(returns),
                        areaKm2,
                        returns);
            }
        }
        if (violated == 0) {
            double scored = sameAsLayers ? scores[cell] : score.of(inputs.criteria(cell, returns));
            double slopeDeg = context.rasters.terrain() == null ? Double.NaN : returns.slopeDeg();
            if (sums != null) {
                sums.addSuitable(areaKm2, returns, scored);
                sums.addAngles(areaKm2, slopeDeg, tiltsDeg[cell]);
            }
            total.addSuitable(onceKm2, returns, scored);
            total.addAngles(onceKm2, slopeDeg, tiltsDeg[cell]);
            Mounting mounting = context.landUse.mounting().at(returns);
            supply.add(
                    returns.breakEvenPrice(mounting),
                    context.landUse.kwp(onceKm2, mounting) * returns.yieldKwh(mounting) / 1e6);
        }
    }
}
