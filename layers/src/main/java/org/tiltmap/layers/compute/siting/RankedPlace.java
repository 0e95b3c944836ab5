package org.tiltmap.layers.compute.siting;

import org.jspecify.annotations.Nullable;
import org.tiltmap.core.economics.finance.Fleet;
import org.tiltmap.core.economics.siting.Potential;
import org.tiltmap.core.economics.siting.Standing;
import org.tiltmap.core.simulation.point.MonthlyShares;

/**
 * A region or site  in a ranking.
 *
 * @param row its index in the user's table
 * @param seasons null where no climate is at hand
 */
public record RankedPlace(
        int row,
        String name,
        Potential potential,
        Standing standing,
        @Nullable MonthlyShares seasons) {
    public Fleet fleet() {
        return potential.planned();
    }
}
