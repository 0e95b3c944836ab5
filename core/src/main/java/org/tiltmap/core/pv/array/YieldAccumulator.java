package org.tiltmap.core.pv.array;

/** Running totals of plane-of-array irradiation and delivered energy. */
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
