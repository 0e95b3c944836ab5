package org.tiltmap.core.pv.module;

import org.jspecify.annotations.Nullable;

/**
 * Converts irradiance to power: Faiman's (2008) cell temperature, the module's efficiency, and one loss for everything
 * from soiling to the inverter. Inverter clipping is not modelled.
 *
 * @param u0 Faiman's constant heat loss factor, W/m2/C
 * @param u1 Faiman's wind-dependent heat loss factor, W/m2/C for each m/s
 * @param module takes the place of gamma; null for a linear temperature coefficient alone, as in PVWatts
 */
public record PvSystem(
        IncidenceAngleModifier iam,
        double gammaPercentPerC,
        double u0,
        double u1,
        double lossesPercent,
        @Nullable EfficiencyTable module) {

    public double cellTemperatureC(double poaWM2, double airTemperatureC, double windMs) {
        return airTemperatureC + poaWM2 / (u0 + u1 * windMs);
    }

    /** Delivered watts for each kWp, from the effective irradiance (after the incidence angle modifier). */
    public double wattsPerKwp(double effectiveWM2, double cellC) {
        double relativeEfficiency = module == null
                ? temperatureFactor(gammaPercentPerC, cellC)
                : module.relativeEfficiency(effectiveWM2, cellC);
        return effectiveWM2 * relativeEfficiency * (1 - 0.01 * lossesPercent);
    }

    static double temperatureFactor(double gammaPercentPerC, double cellC) {
        return 1 + 0.01 * gammaPercentPerC * (cellC - 25);
    }
}
