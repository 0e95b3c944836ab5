package org.tiltmap.layers.input.climate.grid;

import org.tiltmap.core.climate.ClimateAssumptions;
import org.tiltmap.core.support.Notices;

/**
 * What every grid of one source is read with.
 *
 * @param userMayOverride whether climate.unit applies; it does not to a service's replies
 * @param budget the maximum number of values that a map holds of one quantity
 */
record GridReadContext(
        ClimateExtent extent, ClimateAssumptions assumptions, Notices notices, boolean userMayOverride, int budget) {
    GridReadContext(ClimateExtent extent, ClimateAssumptions assumptions, Notices notices) {
        this(extent, assumptions, notices, true, SampledGridReader.BUDGET);
    }

    GridReadContext within(ClimateExtent part) {
        return new GridReadContext(part, assumptions, notices, userMayOverride, budget);
    }
}
