package org.tiltmap.core.simulation.regression;

import org.tiltmap.core.pv.array.Period;

/** A formula for the best tilt toward the equator, from what is known at every site and cell. */
public interface TiltEstimate {
    double tiltDeg(double latitudeDeg, double altitudeM, double ghiKwhM2);

    /** The months for which the tilt is meant. Only for a part of the year may it be negative, facing the pole. */
    default Period period() {
        return Period.YEAR;
    }
}
