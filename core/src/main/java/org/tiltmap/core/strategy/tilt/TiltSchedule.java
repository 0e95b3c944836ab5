package org.tiltmap.core.strategy.tilt;

import java.util.List;
import org.tiltmap.core.sun.Almanac;

/** A plan computed for one site: intervals that cover the year once. */
public record TiltSchedule(TiltPlan plan, List<TiltInterval> intervals) {
    public double total() {
        return intervals.stream().mapToDouble(TiltInterval::total).sum();
    }

    public double gainPercent(TiltSchedule over) {
        return 100 * (total() / over.total() - 1);
    }

    /** The tilt on each day of the year. */
    public double[] tiltsDeg() {
        double[] tilts = new double[Almanac.DAYS];
        for (TiltInterval interval : intervals) {
            for (int day = 0; day < interval.days(); day++) {
                tilts[(interval.firstDay() + day) % Almanac.DAYS] = interval.tiltDeg();
            }
        }
        return tilts;
    }
}
