package org.tiltmap.core.strategy.tracker;

import java.util.List;

/**
 * The travel of each axis along a closed path, including the return to its start.
 *
 * @param moves how often an axis goes to a new angle, both axes added
 */
public record AxisTravel(double tiltDeg, double turnDeg, int moves) {
    static AxisTravel ofClosedPath(List<TrackerAngles> path) {
        double tilt = 0;
        double turn = 0;
        int moves = 0;
        for (int i = 0; i < path.size(); i++) {
            TrackerAngles from = path.get(i);
            TrackerAngles to = path.get((i + 1) % path.size());
            tilt += Math.abs(to.tiltDeg() - from.tiltDeg());
            turn += Math.abs(to.turnDeg() - from.turnDeg());
            moves += (to.tiltDeg() == from.tiltDeg() ? 0 : 1) + (to.turnDeg() == from.turnDeg() ? 0 : 1);
        }
        return new AxisTravel(tilt, turn, moves);
    }

    public double degrees() {
        return tiltDeg + turnDeg;
    }
}
