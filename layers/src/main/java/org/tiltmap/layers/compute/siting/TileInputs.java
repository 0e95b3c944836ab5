package org.tiltmap.layers.compute.siting;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tiltmap.core.economics.finance.PricedYields;
import org.tiltmap.core.economics.finance.Returns;
import org.tiltmap.core.economics.siting.Criterion;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Layer;

/** One tile's yields and cell attributes, and which regions cover its cells. */
final class TileInputs {
    final Window tile;
    final SitingContext.CellAttributes attributes;
    final List<Integer> regions;

    /** The sum of the regions' shares of each cell; 0 where it has no yield. */
    final float[] covered;

    /** The region that covers most of each cell, whose prices the layers show. */
    final int[] owners;

    /** The share of each cell that its owner covers. */
    final float[] ownerShares;

    private final SitingContext context;
    private final LayerReader reader;
    private final Map<Layer, float[]> read = new ConcurrentHashMap<>();
    /** By mounting and cell. */
    final float[][] yields;

    private TileInputs(SitingContext context, LayerReader reader, Window tile, List<Integer> regions) {
        this.context = context;
        this.reader = reader;
        this.tile = tile;
        this.regions = regions;
        this.attributes = context.attributes(tile);
        this.yields = Mounting.ALL.stream().map(this::yields).toArray(float[][]::new);
        float[] fixed = yields[Mounting.FIXED.ordinal()];
        this.covered = new float[tile.cells()];
        this.owners = new int[tile.cells()];
        this.ownerShares = new float[tile.cells()];
        for (int region : regions) {
            Window part = context.cellsOf(region, tile);
            float[] shares = context.coverage(region, part);
            for (int y = 0; y < part.height(); y++) {
                int cell = tile.index(part.column(), part.row() + y);
                for (int i = y * part.width(); i < (y + 1) * part.width(); i++, cell++) {
                    covered[cell] += Float.isNaN(fixed[cell]) || attributes.areasKm2[cell] == 0 ? 0 : shares[i];
                    if (shares[i] > ownerShares[cell]) {
                        ownerShares[cell] = shares[i];
                        owners[cell] = region;
                    }
                }
            }
        }
    }

    /** Empty if no region comes near the tile. */
    static Optional<TileInputs> of(SitingContext context, LayerReader reader, Window tile) {
        List<Integer> regions = IntStream.range(0, context.regionCount())
                .filter(region -> !context.cellsOf(region, tile).isEmpty())
                .boxed()
                .toList();
        return regions.isEmpty() ? Optional.empty() : Optional.of(new TileInputs(context, reader, tile, regions));
    }

    long bytes() {
        return attributes.bytes() + 4L * tile.cells() * (3 + yields.length + read.size() - context.mountings.size());
    }

    /** For a layer that only one pass needs. */
    float[] layerOnce(Layer layer) {
        float[] kept = read.get(layer);
        return kept == null ? reader.read(layer, tile) : kept;
    }

    float[] layer(Layer layer) {
        return read.computeIfAbsent(layer, key -> reader.read(key, tile));
    }

    boolean suitable(int cell) {
        return covered[cell] > 0 && attributes.violatedRules[cell] == 0;
    }

    Returns returns(int cell, int region) {
        return PricedYields.at(
                yields, cell, attributes.slopesDeg[cell], context.prices.at(region, cell, attributes.prices));
    }

    /** In the order of {@link Criterion}. */
    double[] criteria(int cell, Returns returns) {
        Mounting mounting = context.landUse.mounting().at(returns);
        return new double[] {
            returns.yieldKwh(mounting),
            returns.npv(mounting),
            returns.co2Kg(mounting),
            attributes.slopesDeg[cell],
            attributes.distancesM == null ? 0 : attributes.distancesM[cell]
        };
    }

    /** About {@code max} evenly spaced suitable cells: for each its criteria, then its area with the skipped cells. */
    double[] sample(int max) {
        int[] cells = new int[covered.length];
        int count = 0;
        for (int cell = 0; cell < covered.length; cell++) {
            cells[count] = cell;
            count += suitable(cell) ? 1 : 0;
        }
        // An odd step, so that the sample does not fall on a few columns.
        int step = (count / max) | 1;
        DoubleStream.Builder samples = DoubleStream.builder();
        for (int i = 0; i < count; i += step) {
            int cell = cells[i];
            for (double criterion : criteria(cell, returns(cell, owners[cell]))) {
                samples.add(criterion);
            }
            samples.add(Math.min(step, count - i) * (double) attributes.areasKm2[cell] * Math.min(1, covered[cell]));
        }
        return samples.build().toArray();
    }

    private float[] yields(Mounting mounting) {
        return context.mountings.contains(mounting) ? layer(Catalogue.yieldOf(mounting)) : tile.nodataArray();
    }
}
