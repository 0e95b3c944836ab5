package org.tiltmap.core.simulation.point;

import java.util.OptionalDouble;
import org.tiltmap.core.climate.ClimateZone;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.pv.array.Period;
import org.tiltmap.core.pv.array.PlaneQuantity;

/**
 * The yield and irradiation of any plane at one place. Sites compute them directly and maps interpolate tables; all
 * derived results use the same code. Tilts run from 0 to 90 degrees.
 */
public interface Exposure {
    double latitudeDeg();

    /** The place's altitude, or that of the built-in ground where it has none. */
    double altitudeM();

    double ghiKwhM2();

    ClimateZone.Traits zoneTraits();

    /** A fixed plane in the scenario's rows; if they are east-west, the mean of it and its opposite. */
    double fixed(double tiltDeg, double azimuthDeg, Period period, PlaneQuantity quantity);

    /** The tilt at which {@link #fixed} is highest. */
    double bestTiltDeg(double azimuthDeg, Period period, PlaneQuantity quantity, double guessDeg);

    /**
     * The azimuth of the best annual plane near a good one; empty if the caller must search for it.
     *
     * @param tiltGiven whether the plane keeps its tilt
     */
    default OptionalDouble bestAzimuthDeg(Orientation start, boolean tiltGiven, PlaneQuantity quantity) {
        return OptionalDouble.empty();
    }

    /** Whether it is known that no plane gains by facing the pole if a steep one toward the equator is good. */
    default boolean peaksTowardEquator(Period period) {
        return false;
    }

    /** A plane that lies on the surface, and so has no rows. */
    double surface(double slopeDeg, double aspectDeg, PlaneQuantity quantity);

    /** Before motor energy is subtracted. */
    double trackerYield(Mounting tracker);

    /** The same place without its horizon. Rows that follow the ground stay on its slope. */
    Exposure open();
}
