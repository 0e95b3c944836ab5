package org.tiltmap.core.pv.array;

/** A running sum of the light on a panel and the energy that it gave. */
public final class YieldAccumulator {
    private double irradiationKwhM2;
    private double energyKwhKwp;

    public double get(PlaneQuantity quantity) {
        return quantity == PlaneQuantity.ENERGY ? energyKwhKwp : irradiationKwhM2;
    }

    void add(double irradiation, double energy) {
        irradiationKwhM2 += irradiation;
        energyKwhKwp += energy;
    }
}
