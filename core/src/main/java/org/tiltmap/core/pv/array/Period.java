package org.tiltmap.core.pv.array;

import java.util.EnumSet;
import java.util.List;
import org.tiltmap.core.sun.Almanac;

/** Months during which the tilt is constant. Seasons are named by their months, whatever the hemisphere. */
public enum Period {
    YEAR(0, 12),
    DJF(11, 3),
    MAM(2, 3),
    JJA(5, 3),
    SON(8, 3),
    JAN(0, 1),
    FEB(1, 1),
    MAR(2, 1),
    APR(3, 1),
    MAY(4, 1),
    JUN(5, 1),
    JUL(6, 1),
    AUG(7, 1),
    SEP(8, 1),
    OCT(9, 1),
    NOV(10, 1),
    DEC(11, 1);

    public static final List<Period> SEASONS = List.copyOf(EnumSet.range(DJF, SON));
    public static final List<Period> MONTHS = List.copyOf(EnumSet.range(JAN, DEC));

    private final int first;
    private final int length;

    Period(int first, int length) {
        this.first = first;
        this.length = length;
    }

    public int length() {
        return length;
    }

    /** The calendar month, January being 0, of this period's nth month. */
    public int month(int nth) {
        return (first + nth) % Almanac.MONTHS;
    }

    /** The solar declination in the middle of the period. */
    public double declinationDeg() {
        return this == YEAR ? 0 : Math.toDegrees(Almanac.declinationRad(Almanac.firstDay(month(length / 2)) + 15));
    }
}
