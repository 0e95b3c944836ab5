package org.tiltmap.core.pv.module;

import org.jspecify.annotations.Nullable;

/**
 * The DC power of one kWp of modules.
 *
 * @param table takes the place of gamma; null for a linear temperature coefficient alone, as in PVWatts
 * @param lowIrradiancePercent the efficiency that is lost at 200 W/m2, spread over other irradiances by Marion's (2008)
 *     correction
 */
public record ModulePower(double gammaPercentPerC, @Nullable EfficiencyTable table, double lowIrradiancePercent) {
    /** Always at its rated efficiency. */
    public static final ModulePower IDEAL = new ModulePower(0, null, 0);

    private static final double LOW_WM2 = 200;
    private static final double RATED_WM2 = 1000;

    public double dcWatts(double effectiveWM2, double cellC) {
        double watts = effectiveWM2
                * (table == null
                        ? temperatureFactor(gammaPercentPerC, cellC)
                        : table.relativeEfficiency(effectiveWM2, cellC));
        return lowIrradiancePercent == 0 ? watts : watts - lowIrradianceLossW(effectiveWM2);
    }

    private double lowIrradianceLossW(double effectiveWM2) {
        if (effectiveWM2 >= RATED_WM2) {
            return 0;
        }
        double below = 1 - effectiveWM2 * (1 / LOW_WM2);
        double share = below > 0
                ? 1 - below * below * below * below
                : (RATED_WM2 - effectiveWM2) * (1 / (RATED_WM2 - LOW_WM2));
        return 0.01 * LOW_WM2 * lowIrradiancePercent * share;
    }

    static double temperatureFactor(double gammaPercentPerC, double cellC) {
        return 1 + 0.01 * gammaPercentPerC * (cellC - 25);
    }
}
