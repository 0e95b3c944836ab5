package org.tiltmap.core.strategy.tracker;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The angles for each hour of a {@link HourlyTimeline}, to a hundredth of a degree. The tracker moves linearly between
 * them.
 */
public record TrackerSchedule(List<TrackerAngles> angles) {
    /**
     * Runs a controller through the year. The tracker stops at sunset and moves to its morning position after solar
     * midnight. An axis moves only when it is at least the minimum step from its target.
     */
    static TrackerSchedule of(Controller controller, HourlyTimeline timeline, double minStepDeg) {
        @Nullable TrackerAngles[] wanted = new TrackerAngles[HourlyTimeline.HOURS];
        TrackerAngles now = new TrackerAngles(0, 0);
        for (int hour = 0; hour < HourlyTimeline.HOURS; hour++) {
            ControllerInput input = timeline.input(hour);
            if (input != null) {
                TrackerAngles exact = controller.at(input);
                now = new TrackerAngles(
                        Math.round(100 * exact.tiltDeg()) / 100.0, Math.round(100 * exact.turnDeg()) / 100.0);
                wanted[hour] = now;
            }
        }
        for (int back = 2 * HourlyTimeline.HOURS - 1; back >= 0; back--) {
            int hour = back % HourlyTimeline.HOURS;
            if (!timeline.isDaylight(hour) && timeline.isMorning(hour)) {
                wanted[hour] = wanted[(hour + 1) % HourlyTimeline.HOURS];
            }
        }
        // The year is run twice, so that it starts where it ends.
        TrackerAngles[] actual = new TrackerAngles[HourlyTimeline.HOURS];
        for (int run = 0; run < 2 * HourlyTimeline.HOURS; run++) {
            TrackerAngles next = wanted[run % HourlyTimeline.HOURS];
            if (next != null) {
                now = new TrackerAngles(
                        stepped(now.tiltDeg(), next.tiltDeg(), minStepDeg),
                        stepped(now.turnDeg(), next.turnDeg(), minStepDeg));
            }
            actual[run % HourlyTimeline.HOURS] = now;
        }
        return new TrackerSchedule(List.of(actual));
    }

    private static double stepped(double fromDeg, double toDeg, double minStepDeg) {
        return Math.abs(toDeg - fromDeg) >= minStepDeg ? toDeg : fromDeg;
    }

    TrackerAngles at(double position) {
        int before = (int) position;
        return angles.get(before).toward(angles.get((before + 1) % angles.size()), position - before);
    }

    AxisTravel travel() {
        return AxisTravel.ofClosedPath(angles);
    }
}
