package org.tiltmap.core.irradiance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.tiltmap.core.sun.Almanac;

/** A year of weighted sky samples: the common form of every kind of climate, before transposition to a plane. */
public final class SkyYear {
    private final List<SunStep> steps = new ArrayList<>();
    private final int[] firstStep = new int[Almanac.MONTHS + 1];

    SkyYear(IntFunction<List<SunStep>> month) {
        for (int m = 0; m < Almanac.MONTHS; m++) {
            steps.addAll(month.apply(m));
            firstStep[m + 1] = steps.size();
        }
    }

    /** Some steps without their months, for totals over the whole year only. */
    public static SkyYear undivided(List<SunStep> steps) {
        return new SkyYear(month -> month == 0 ? steps : List.of());
    }

    /** All steps, month by month. */
    public List<SunStep> steps() {
        return Collections.unmodifiableList(steps);
    }

    public List<SunStep> month(int month) {
        return steps().subList(firstStep[month], firstStep[month + 1]);
    }

    public SunStep step(int index) {
        return steps.get(index);
    }

    /** The index of a month's first step; month 12 gives the number of steps. */
    public int firstStep(int month) {
        return firstStep[month];
    }

    public double ghiKwhM2() {
        return steps.stream().mapToDouble(SunStep::ghiKwhM2).sum();
    }
}
