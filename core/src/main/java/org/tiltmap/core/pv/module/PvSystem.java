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
     * The share of the modules' DC power that the inverter would deliver at its nominal efficiency.
     *
     * @param snowLoss the fraction of the DC power that snow takes
     */
    public double retainedShare(double snowLoss) {
        return (1 - 0.01 * lossesPercent) * (1 - snowLoss);
    }

    /** Whether the mean power at two air temperatures is the power at their mean. */
    public boolean isLinearInAirTemperature() {
        return temperature instanceof CellTemperature.Faiman
                && module.table() == null
                && inverter.equals(Inverter.IDEAL);
    }
}
