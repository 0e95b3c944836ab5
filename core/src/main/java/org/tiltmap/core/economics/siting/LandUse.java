package org.tiltmap.core.economics.siting;

import org.tiltmap.core.pv.array.Mounting;

/**
 * Converts land area to installed capacity.
 *
 * @param usablePercent the share of the suitable land that arrays may cover
 */
public record LandUse(MountingChoice mounting, double fixedMwPerKm2, double trackedMwPerKm2, double usablePercent) {
    public double kwp(double suitableKm2, Mounting mounting) {
        return suitableKm2 * usablePercent / 100 * 1000 * (mounting.isTracker() ? trackedMwPerKm2 : fixedMwPerKm2);
    }
}
