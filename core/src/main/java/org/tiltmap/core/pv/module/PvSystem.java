package org.tiltmap.core.pv.module;

import org.jspecify.annotations.Nullable;

/**
 * Converts irradiance to power: Faiman's (2008) cell temperature, the module's efficiency, and one loss for everything
 * from soiling to the inverter. Inverter clipping is not modelled.
 *
 * @param stillAirLoss Faiman's constant heat loss factor, W/m2/C
 * @param windLoss Faiman's wind-dependent heat loss factor, W/m2/C for each m/s
 * @param module takes the place of gamma; null for a linear temperature coefficient alone, as in PVWatts
 */
public record PvSystem(
        IncidenceAngleModifier reflection,
        double gammaPercentPerC,
        double stillAirLoss,
        double windLoss,
        double lossesPercent,
        @Nullable EfficiencyTable module) {
    public PvSystem(
            IncidenceAngleModifier reflection,
            double gammaPercentPerC,
            double stillAirLoss,
            double windLoss,
            double lossesPercent) {
        this(reflection, gammaPercentPerC, stillAirLoss, windLoss, lossesPercent, null);
    }

    public double cellTemperatureC(double poaWM2, double airC, double windMs) {
        return airC + poaWM2 / (stillAirLoss + windLoss * windMs);
    }

    /** Delivered watts for each kWp, from the effective irradiance (after the incidence angle modifier). */
    public double wattsPerKwp(double effectiveWM2, double cellC) {
        double share = module == null ? heatShare(gammaPercentPerC, cellC) : module.share(effectiveWM2, cellC);
        return effectiveWM2 * share * (1 - 0.01 * lossesPercent);
    }

    static double heatShare(double gammaPercentPerC, double cellC) {
        return 1 + 0.01 * gammaPercentPerC * (cellC - 25);
    }
}
