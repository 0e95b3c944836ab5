package org.tiltmap.core.pv.module;

/**
 * The part-load curve of PVWatts (Dobos 2014), relative to the nominal efficiency, which is among the system losses.
 *
 * @param ratedW the AC rating for each kWp; infinite for an inverter that is always at its nominal efficiency
 * @param clips whether the output stops at the rating. It is false only to tell that loss from the part load's
 */
public record Inverter(double ratedW, boolean clips) {
    public static final Inverter IDEAL = new Inverter(Double.POSITIVE_INFINITY, false);

    private static final double REFERENCE_EFFICIENCY = 0.9637;

    public static Inverter of(double dcAcRatio) {
        return new Inverter(1000 / dcAcRatio, true);
    }

    /** @param nominalW what it would deliver at its nominal efficiency */
    public double acWatts(double nominalW) {
        if (ratedW == Double.POSITIVE_INFINITY) {
            return nominalW;
        }
        if (nominalW >= ratedW) {
            return clips ? ratedW : nominalW;
        }
        double watts =
                (nominalW * (0.9858 - 0.0162 / ratedW * nominalW) - 0.0059 * ratedW) * (1 / REFERENCE_EFFICIENCY);
        return watts > 0 ? watts : 0;
    }
}
