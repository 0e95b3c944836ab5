package org.tiltmap.desktop.model.whatif;

import org.tiltmap.core.economics.finance.Fleet;
import org.tiltmap.core.economics.siting.Standing;

/**
 * A region's rank and figures, computed over its suitable land. NaN where it has none.
 *
 * @param region its row, from 0
 * @param score also NaN if it has not been computed for these prices
 */
public record RankedRegion(
        int region,
        String name,
        Standing standing,
        double coverPercent,
        double suitableKm2,
        double mwp,
        double yieldKwh,
        double npvPerKwp,
        double breakEvenPrice,
        double co2KtPerYear,
        double score) {
    public double gwhPerYear() {
        return mwp == 0 ? 0 : mwp * yieldKwh / 1000;
    }

    public double npv() {
        return mwp == 0 ? 0 : 1000 * mwp * npvPerKwp;
    }

    RankedRegion repriced(Standing newStanding, Fleet fleet, double newScore) {
        return new RankedRegion(
                region,
                name,
                newStanding,
                coverPercent,
                suitableKm2,
                Double.isNaN(mwp) ? mwp : fleet.mwp(),
                fleet.yieldKwh(),
                fleet.npvPerKwp(),
                fleet.breakEvenPrice(),
                Double.isNaN(mwp) ? mwp : fleet.co2KtPerYear(),
                newScore);
    }
}
