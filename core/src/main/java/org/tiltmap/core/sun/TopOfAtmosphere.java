package org.tiltmap.core.sun;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;

/** Each {@link SolarMonth} at any latitude, from a table that is filled on demand. */
public final class TopOfAtmosphere {
    private static final int ROWS_PER_DEG = 20;
    private static final int LAST_ROW = 180 * ROWS_PER_DEG;

    /** Near polar night, linear interpolation would give irradiation where there is none. */
    private static final double TWILIGHT_KWH_M2_DAY = 0.005;

    /** Up to here a parabola through three rows is within 1e-7 kWh/m2. Beyond it, polar day and night begin. */
    private static final double SMOOTH_LATITUDE_DEG = 60;

    private static final AtomicReferenceArray<SolarMonth[]> ROWS = new AtomicReferenceArray<>(LAST_ROW + 1);

    private TopOfAtmosphere() {}

    /** {@link Almanac#extraterrestrialKwhM2Day} for all months. */
    public static double[] kwhM2Day(double latitudeDeg) {
        double[] values = new double[Almanac.MONTHS];
        for (int month = 0; month < values.length; month++) {
            double value = interpolated(latitudeDeg, month).extraterrestrialKwhM2Day();
            values[month] = value > 0 && value < TWILIGHT_KWH_M2_DAY
                    ? Almanac.extraterrestrialKwhM2Day(latitudeDeg, month)
                    : value;
        }
        return values;
    }

    public static SolarMonth month(double latitudeDeg, int month) {
        if (Math.abs(latitudeDeg) > SMOOTH_LATITUDE_DEG) {
            return SolarMonth.of(latitudeDeg, month);
        }
        double position = (latitudeDeg + 90) * ROWS_PER_DEG;
        int row = (int) position;
        double fromSouth = position - row + 1;
        // Neville's scheme: between the lines through the southern and the northern two rows.
        return row(row - 1)[month]
                .toward(row(row)[month], fromSouth)
                .toward(interpolated(latitudeDeg, month), fromSouth / 2);
    }

    private static SolarMonth interpolated(double latitudeDeg, int month) {
        double position = (latitudeDeg + 90) * ROWS_PER_DEG;
        int row = Math.min((int) position, LAST_ROW - 1);
        return row(row)[month].toward(row(row + 1)[month], position - row);
    }

    private static SolarMonth[] row(int row) {
        SolarMonth[] months = ROWS.get(row);
        if (months == null) {
            months = new SolarMonth[Almanac.MONTHS];
            Arrays.setAll(months, month -> SolarMonth.of((double) row / ROWS_PER_DEG - 90, month));
            ROWS.set(row, months);
        }
        return months;
    }
}
