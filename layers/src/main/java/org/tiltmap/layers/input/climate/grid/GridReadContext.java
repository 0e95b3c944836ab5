package org.tiltmap.layers.input.climate.grid;

import org.tiltmap.core.climate.ClimateAssumptions;
import org.tiltmap.core.support.Notices;

/**
 * What every grid of one source is read with.
 *
 * @param userMayOverrule whether climate.unit applies; it does not to a service's replies
 * @param budget the most values that a map holds of one quantity
 */
record GridReadContext(
        ClimateExtent need, ClimateAssumptions assumptions, Notices notices, boolean userMayOverrule, int budget) {
    GridReadContext(ClimateExtent need, ClimateAssumptions assumptions, Notices notices) {
        this(need, assumptions, notices, true, SampledGridReader.BUDGET);
    }

    SampledGrid read(SampledGridReader reader) {
        return reader.read(need, budget, notices);
    }
}
