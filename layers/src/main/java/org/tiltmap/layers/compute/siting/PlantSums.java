package org.tiltmap.layers.compute.siting;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.economics.finance.PricedYields;
import org.tiltmap.core.economics.siting.PlantSize;
import org.tiltmap.core.economics.siting.Score;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.compute.plants.PlantCells;
import org.tiltmap.layers.compute.plants.PlantLand;

/** Adds up the cells of one plant, each weighted by its area within the plant's region. */
final class PlantSums {
    private final SitingContext context;
    private final PlantCells cells;
    private final boolean scored;
    private final double[] yields = new double[Mounting.ALL.size()];
    private double[] prices = new double[0];
    private double[] pricedKm2 = new double[0];
    private double km2;
    private double wholeKm2;
    private boolean crossesBorder;
    private double slope;
    private double maxSlopeDeg;
    private double tilt;
    private double east;
    private double north;
    private double scores;
    private double gridKm = Double.POSITIVE_INFINITY;

    /** @param scored whether it sums the score, as for a candidate area, and not the angles */
    PlantSums(SitingContext context, PlantCells cells, boolean scored) {
        this.context = context;
        this.cells = cells;
        this.scored = scored;
    }

    /** The sums that {@link #write} gave. */
    PlantSums(SitingContext context, PlantCells cells, boolean scored, DoubleBuffer written) {
        this(context, cells, scored);
        km2 = written.get();
        wholeKm2 = written.get();
        crossesBorder = written.get() != 0;
        slope = written.get();
        maxSlopeDeg = written.get();
        tilt = written.get();
        east = written.get();
        north = written.get();
        scores = written.get();
        gridKm = written.get();
        prices = new double[(int) written.get()];
        pricedKm2 = new double[prices.length];
        written.get(yields).get(prices).get(pricedKm2);
    }

    void write(DoubleConsumer out) {
        double[] single = {
            km2, wholeKm2, crossesBorder ? 1 : 0, slope, maxSlopeDeg, tilt, east, north, scores, gridKm, prices.length
        };
        for (double[] sums : new double[][] {single, yields, prices, pricedKm2}) {
            for (double sum : sums) {
                out.accept(sum);
            }
        }
    }

    /** Adds a run of a tile's cells. */
    void add(TileInputs inputs, int first, int count, @Nullable Score score) {
        SitingContext.CellAttributes attributes = inputs.attributes;
        for (int cell = first; cell < first + count; cell++) {
            double area = (double) attributes.areasKm2[cell] * inputs.ownerShares[cell];
            km2 += area;
            wholeKm2 += attributes.areasKm2[cell];
            crossesBorder |= inputs.ownerShares[cell] < 1;
            slope += area * attributes.slopesDeg[cell];
            maxSlopeDeg = Math.max(maxSlopeDeg, attributes.slopesDeg[cell]);
            for (int i = 0; i < yields.length; i++) {
                yields[i] += area * inputs.yields[i][cell];
            }
            if (attributes.gridKm != null) {
                gridKm = Math.min(gridKm, attributes.gridKm[cell]);
            }
            if (score != null) {
                scores += area * score.of(inputs.criteria(cell, inputs.returns(cell, cells.region())));
            }
            if (prices.length == 0 || attributes.hasPrices) {
                addPrices(attributes.prices, cell, area);
            }
        }
        if (score == null && context.hasAngles) {
            addAngles(inputs, first, count);
        }
    }

    PlantLand land(PlantSize size) {
        float[][] meanPrices = new float[prices.length][];
        for (int i = 0; i < prices.length; i++) {
            meanPrices[i] = pricedKm2[i] > 0 ? new float[] {(float) (prices[i] / pricedKm2[i])} : null;
        }
        double[] meanYields = new double[yields.length];
        Arrays.setAll(meanYields, i -> yields[i] / km2);
        boolean searchZone = cells.count() == 1 && size.isTooLarge(100 * wholeKm2);
        boolean angles = !scored && context.hasAngles;
        return new PlantLand(
                cells,
                searchZone,
                searchZone ? Math.min(size.maxHa(), 100 * km2) : 100 * km2,
                100 * wholeKm2,
                crossesBorder,
                slope / km2,
                angles ? tilt / km2 : Double.NaN,
                angles ? (Math.toDegrees(Math.atan2(east, north)) + 360) % 360 : Double.NaN,
                Double.isFinite(gridKm) ? gridKm : Double.NaN,
                scored ? scores / km2 : Double.NaN,
                new PricedYields(meanYields, maxSlopeDeg, context.prices.at(cells.region(), 0, meanPrices)));
    }

    private void addPrices(float[][] sampled, int cell, double area) {
        if (prices.length == 0) {
            prices = new double[sampled.length];
            pricedKm2 = new double[sampled.length];
        }
        for (int i = 0; i < sampled.length; i++) {
            if (sampled[i] != null && !Float.isNaN(sampled[i][cell])) {
                prices[i] += area * sampled[i][cell];
                pricedKm2[i] += area;
            }
        }
    }

    private void addAngles(TileInputs inputs, int first, int count) {
        float[] tilts = inputs.layer(Catalogue.TILT);
        float[] azimuths = inputs.layer(Catalogue.AZIMUTH);
        for (int cell = first; cell < first + count; cell++) {
            double area = (double) inputs.attributes.areasKm2[cell] * inputs.ownerShares[cell];
            tilt += area * tilts[cell];
            east += area * Math.sin(Math.toRadians(azimuths[cell]));
            north += area * Math.cos(Math.toRadians(azimuths[cell]));
        }
    }
}
