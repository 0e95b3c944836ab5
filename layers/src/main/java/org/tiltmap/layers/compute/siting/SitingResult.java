package org.tiltmap.layers.compute.siting;

import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Polygon;
import org.tiltmap.core.economics.siting.Criterion;
import org.tiltmap.core.economics.siting.Standing;
import org.tiltmap.core.economics.siting.SupplyCurve;
import org.tiltmap.core.economics.siting.Uncertainty;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.catalogue.LayerSummary;
import org.tiltmap.layers.format.raster.Grid;
import org.tiltmap.layers.format.raster.Thumbnail;

/**
 * What a comparison found.
 *
 * @param shown the cells that can have values
 * @param regions in the order of their rows; empty if none were given
 * @param whole all regions together, with land that several share counted once
 * @param candidates the best first
 * @param pictures of yield, npv and score, over the shown cells
 */
public record SitingResult(
        Grid grid,
        Window shown,
        List<Region> regions,
        ZonalStatistics whole,
        List<Removal> removals,
        List<Candidate> candidates,
        SupplyCurve supply,
        Map<Criterion, Double> weights,
        Uncertainty uncertainty,
        List<Picture> pictures) {
    /** Below this, a region counts as covered only in part. */
    private static final double WHOLE_PERCENT = 99;

    /** @param value of what the ranking orders by */
    public record Region(double areaKm2, ZonalStatistics tally, double value, Standing standing) {
        /** The share of the region that has a yield. */
        public double coverPercent() {
            return areaKm2 > 0 ? Math.min(100, 100 * tally.mappedKm2() / areaKm2) : 0;
        }

        public boolean partlyCovered() {
            return areaKm2 > 0 && coverPercent() < WHOLE_PERCENT;
        }
    }

    /**
     * @param aloneKm2 the land that the rule would remove by itself
     * @param addedKm2 the part of it that no earlier rule removed
     */
    public record Removal(String rule, double aloneKm2, double addedKm2) {}

    /** @param cells its outline in cell coordinates */
    public record Candidate(Polygon cells, ZonalStatistics tally) {}

    public record Picture(Thumbnail thumbnail, LayerSummary summary) {}
}
