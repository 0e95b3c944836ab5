package org.tiltmap.core.pv.array;

/** What is summed on a panel, and what the best angle maximises. */
public enum PlaneQuantity {
    /** Delivered energy, kWh/kWp. */
    ENERGY,
    /** Light on the plane before reflection, kWh/m2. */
    IRRADIATION
}
