package org.tiltmap.core.strategy.tilt;

import java.util.List;
import org.tiltmap.core.sun.Almanac;

/** A plan computed for one site: intervals that cover the year once. */
public record TiltSchedule(TiltPlan plan, List<TiltInterval> settings) {
    public double gathered() {
        return settings.stream().mapToDouble(TiltInterval::gathered).sum();
    }

    public double gainPercent(TiltSchedule over) {
        return 100 * (gathered() / over.gathered() - 1);
    }

    /** The tilt on each day of the year. */
    public double[] tiltsDeg() {
        double[] tilts = new double[Almanac.DAYS];
        for (TiltInterval setting : settings) {
            for (int day = 0; day < setting.days(); day++) {
                tilts[(setting.firstDay() + day) % Almanac.DAYS] = setting.tiltDeg();
            }
        }
        return tilts;
    }
}
