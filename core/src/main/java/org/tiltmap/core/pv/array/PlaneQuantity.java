package org.tiltmap.core.pv.array;

/** A quantity that is summed on the plane of array, and that the best angle can maximise. */
public enum PlaneQuantity {
    /** Delivered energy, kWh/kWp. */
    ENERGY,
    /** Plane-of-array irradiation before the incidence angle modifier, kWh/m2. */
    IRRADIATION
}
