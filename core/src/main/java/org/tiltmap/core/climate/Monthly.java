package org.tiltmap.core.climate;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.sun.Almanac;

/** Twelve finite values, one for each month. January is month 0. */
public final class Monthly {
    private final double[] values;

    private Monthly(double[] values) {
        if (values.length != Almanac.MONTHS) {
            throw new IllegalArgumentException(values.length + " months");
        }
        for (double value : values) {
            if (!Double.isFinite(value)) {
                throw new IllegalArgumentException("not finite: " + Arrays.toString(values));
            }
        }
        this.values = values;
    }

    public static Monthly of(double... values) {
        return new Monthly(values.clone());
    }

    public static Monthly each(IntToDoubleFunction byMonth) {
        double[] values = new double[Almanac.MONTHS];
        Arrays.setAll(values, byMonth);
        return new Monthly(values);
    }

    public static Monthly constant(double value) {
        return each(month -> value);
    }

    public double get(int month) {
        return values[month];
    }

    public Monthly plus(double offset) {
        return each(month -> values[month] + offset);
    }

    public Monthly times(double factor) {
        return each(month -> values[month] * factor);
    }

    /** The mean over the days of the year. */
    public double mean() {
        double sum = 0;
        for (int month = 0; month < values.length; month++) {
            sum += values[month] * Almanac.daysIn(month);
        }
        return sum / Almanac.DAYS;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Monthly that && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return Arrays.toString(values);
    }
}
