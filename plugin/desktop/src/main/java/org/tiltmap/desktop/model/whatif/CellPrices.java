package org.tiltmap.desktop.model.whatif;

import java.util.List;
import java.util.function.IntFunction;
import org.tiltmap.core.economics.finance.Economics;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.format.raster.Thinning;
import org.tiltmap.layers.input.geometry.TileCells;
import org.tiltmap.layers.input.prices.LocalPrices;
import org.tiltmap.layers.input.regions.Outline;
import org.tiltmap.layers.input.regions.Regions;

/** The prices on each cell of a run under one scenario, including those that regions or rasters set locally. */
final class CellPrices implements AutoCloseable {
    private final WhatIfPricing pricing;
    private final LocalPrices prices;

    CellPrices(WhatIfPricing pricing, Scenario scenario) {
        this.pricing = pricing;

        Regions regions = MoneyKeys.variesByPlace(scenario) || MoneyKeys.carbonByCountry(scenario)
                ? pricing.pricedRegions()
                : null;
        this.prices = new LocalPrices(scenario, regions == null ? null : regions.table(), new Notices());
    }

    /** Whether prices or grid carbon can differ within a region. */
    boolean byCell() {
        return prices.byCell();
    }

    /** Only where they cannot. */
    Economics ofRegion(int region) {
        return prices.at(prices.byColumn() ? region : 0, 0, new float[0][]);
    }

    /** The prices by cell index, for a window that is counted in steps. */
    IntFunction<Economics> on(int step, Window window) {
        float[][] sampled = byCell()
                ? prices.sample(new TileCells(Thinning.of(pricing.data().grid(), step), window))
                : new float[0][];
        int[] owners = prices.byColumn() ? owners(step, window) : new int[window.cells()];
        return cell -> prices.at(owners[cell], cell, sampled);
    }

    @Override
    public void close() {
        prices.close();
    }

    /** As in a comparison, a cell has the prices of the region that covers most of it. */
    private int[] owners(int step, Window window) {
        int[] owners = new int[window.cells()];
        float[] largest = new float[window.cells()];
        List<Outline> outlines = pricing.outlines(step);
        for (int region = 0; region < outlines.size(); region++) {
            Window part = outlines.get(region).cells().intersection(window);
            float[] shares =
                    part.isEmpty() ? new float[0] : outlines.get(region).coverage(part);
            for (int i = 0; i < shares.length; i++) {
                int cell = window.index(part.column() + i % part.width(), part.row() + i / part.width());
                if (shares[i] > largest[cell]) {
                    largest[cell] = shares[i];
                    owners[cell] = region;
                }
            }
        }
        return owners;
    }
}
