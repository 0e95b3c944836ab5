package org.tiltmap.core.economics.siting;

import org.tiltmap.core.economics.finance.Returns;
import org.tiltmap.core.pv.array.Mounting;

/** The mounting that capacity, energy and totals assume. */
public enum MountingChoice {
    FIXED,
    ONE_AXIS,
    TWO_AXES,
    /** Whichever has the highest net present value per kWp at each place. */
    BEST;

    public Mounting at(Returns place) {
        return switch (this) {
            case FIXED -> Mounting.FIXED;
            case ONE_AXIS -> Mounting.ONE_AXIS;
            case TWO_AXES -> Mounting.TWO_AXES;
            case BEST -> place.bestMounting();
        };
    }
}
