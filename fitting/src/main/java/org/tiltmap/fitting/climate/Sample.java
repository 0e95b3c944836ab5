package org.tiltmap.fitting.climate;

import org.tiltmap.core.support.Place;

/**
 * One grid cell to fit.
 *
 * @param landShare the share of the cell that is land north of Antarctica
 * @param areaDeg2 the area for which it stands, in square degrees at the equator
 * @param heldOut whether it is kept out of the trial fits, to judge them
 * @param values by month
 * @param monthWeights how much each month counts; 0 where its value is unknown
 */
record Sample(Place place, double landShare, double areaDeg2, boolean heldOut, double[] values, double[] monthWeights) {
    /** The sea has enough weight to keep the fit plausible on islands and coasts. */
    private static final double SEA_WEIGHT = 0.05;

    double weight(int month) {
        return areaDeg2 * (SEA_WEIGHT + (1 - SEA_WEIGHT) * Math.sqrt(landShare)) * monthWeights[month];
    }
}
