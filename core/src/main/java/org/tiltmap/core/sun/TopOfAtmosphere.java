package org.tiltmap.core.sun;

import java.util.concurrent.atomic.AtomicReferenceArray;

/** {@link Almanac#extraterrestrialKwhM2Day} for all months, from a table by latitude that is filled on demand. */
public final class TopOfAtmosphere {
    private static final int ROWS_PER_DEG = 20;
    private static final int LAST_ROW = 180 * ROWS_PER_DEG;
    /** Near polar night, linear interpolation would give irradiation where there is none. */
    private static final double TWILIGHT_KWH_M2_DAY = 0.005;

    private static final AtomicReferenceArray<double[]> ROWS = new AtomicReferenceArray<>(LAST_ROW + 1);

    private TopOfAtmosphere() {}

    public static double[] kwhM2Day(double latitudeDeg) {
        double position = (latitudeDeg + 90) * ROWS_PER_DEG;
        int row = Math.min((int) position, LAST_ROW - 1);
        double[] south = row(row);
        double[] north = row(row + 1);
        double[] values = new double[Almanac.MONTHS];
        for (int month = 0; month < values.length; month++) {
            double value = south[month] + (position - row) * (north[month] - south[month]);
            values[month] = value > 0 && value < TWILIGHT_KWH_M2_DAY
                    ? Almanac.extraterrestrialKwhM2Day(latitudeDeg, month)
                    : value;
        }
        return values;
    }

    private static double[] row(int row) {
        double[] values = ROWS.get(row);
        if (values == null) {
            values = new double[Almanac.MONTHS];
            for (int month = 0; month < values.length; month++) {
                values[month] = Almanac.extraterrestrialKwhM2Day((double) row / ROWS_PER_DEG - 90, month);
            }
            ROWS.set(row, values);
        }
        return values;
    }
}
