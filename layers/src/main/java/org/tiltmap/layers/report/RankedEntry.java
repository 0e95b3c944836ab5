package org.tiltmap.layers.report;

import org.jspecify.annotations.Nullable;
import org.tiltmap.core.economics.finance.Fleet;
import org.tiltmap.core.economics.siting.Potential;
import org.tiltmap.core.economics.siting.Standing;
import org.tiltmap.core.simulation.point.MonthlyShares;

/**
 * A region or site in a report.
 *
 * @param row its index in the user's table
 * @param seasons null where no climate is at hand
 */
record RankedEntry(
        int row,
        String name,
        Potential potential,
        Standing standing,
        @Nullable MonthlyShares seasons) {
    Fleet fleet() {
        return potential.planned();
    }
}
