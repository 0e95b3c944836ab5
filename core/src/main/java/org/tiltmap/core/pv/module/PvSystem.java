package org.tiltmap.core.pv.module;

/**
 * Converts irradiance to power: the cell temperature, the module's efficiency, one loss for everything from
 * soiling to the inverter's nominal efficiency, and the inverter's part load and clipping.
 *
 * @param bifaciality the efficiency of the rear over that of the front
 */
public record PvSystem(
        IncidenceAngleModifier iam,
        CellTemperature temperature,
        double bifaciality,
        ModulePower module,
        double lossesPercent,
        Inverter inverter) {

    /**
     * Delivered watts for each kWp.
     *
     * @param effectiveWM2 after the incidence angle modifier, with the rear's share
     * @param snowLoss the fraction of the DC power that snow takes
     */
    public double wattsPerKwp(double effectiveWM2, double cellC, double snowLoss) {
        return inverter.acWatts(module.dcWatts(effectiveWM2, cellC) * (1 - 0.01 * lossesPercent) * (1 - snowLoss));
    }
}
