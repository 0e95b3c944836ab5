package org.tiltmap.core.pv.module;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/**
 * A module's efficiency relative to its rated efficiency, tabulated because every sky sample needs it. Rows are spaced
 * by the square root of irradiance, so they are closest at low irradiance, where efficiency falls fastest.
 */
public final class EfficiencyTable {
    private static final int ROWS = 101;
    private static final double ROWS_PER_ROOT_WM2 = 2;
    private static final int COLUMNS = 42;
    private static final double COLDEST_C = -75;
    private static final double COLUMNS_PER_C = 0.2;

    private final double[] shares = new double[ROWS * COLUMNS];

    private EfficiencyTable(ToDoubleFunction<OperatingConditions> share) {
        Arrays.setAll(shares, i -> {
            int row = i / COLUMNS;
            double root = Math.max(0.5, row) / ROWS_PER_ROOT_WM2;
            return Math.max(
                    0,
                    share.applyAsDouble(
                            new OperatingConditions(root * root, COLDEST_C + (i % COLUMNS) / COLUMNS_PER_C)));
        });
    }

    /** A circuit that is held at its maximum power point. */
    public static EfficiencyTable of(CircuitModel module) {
        double ratedW = module.ratedW();
        return new EfficiencyTable(now -> module.powerW(now) / ratedW * 1000 / now.irradianceWM2());
    }

    /**
     * Evans' (1981) model: linear in temperature and in the logarithm of irradiance.
     *
     * @param perDecade the fraction of efficiency lost when the irradiance falls to a tenth
     */
    public static EfficiencyTable evans(double gammaPercentPerC, double perDecade) {
        return new EfficiencyTable(now ->
                PvSystem.heatShare(gammaPercentPerC, now.cellC()) + perDecade * Math.log10(now.irradianceWM2() / 1000));
    }

    /** Beyond 2500 W/m2, and outside -75 to 130 C, the value at the edge of the table is used. */
    double share(double irradianceWM2, double cellC) {
        double y = irradianceWM2 > 0 ? Math.sqrt(irradianceWM2) * ROWS_PER_ROOT_WM2 : 0;
        double x = (cellC - COLDEST_C) * COLUMNS_PER_C;
        if (y >= ROWS - 1 || x < 0 || x >= COLUMNS - 1) {
            y = Math.min(y, ROWS - 1.000001);
            x = Math.max(0, Math.min(x, COLUMNS - 1.000001));
        }
        int row = (int) y;
        int column = (int) x;
        int at = row * COLUMNS + column;
        double warmer = x - column;
        double dim = shares[at] + warmer * (shares[at + 1] - shares[at]);
        double bright = shares[at + COLUMNS] + warmer * (shares[at + COLUMNS + 1] - shares[at + COLUMNS]);
        return dim + (y - row) * (bright - dim);
    }
}
