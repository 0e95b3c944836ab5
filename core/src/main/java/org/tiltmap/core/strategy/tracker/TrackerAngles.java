package org.tiltmap.core.strategy.tracker;

import org.tiltmap.core.sun.Direction;

/**
 * The angles of a tracker's two axes. The same values apply in both hemispheres.
 *
 * @param tiltDeg negative tilts away from the azimuth, as a single-axis tracker does in the morning
 * @param turnDeg 0 faces the equator, -90 east and 90 west. It continues past -180 when the tracker rotates through the
 *     pole's side, so that the difference of two turns is the motor's travel.
 */
public record TrackerAngles(double tiltDeg, double turnDeg) {
    static TrackerAngles facing(Direction normal, double latitudeDeg) {
        return new TrackerAngles(
                90 - normal.elevationDeg(),
                Math.toDegrees(Math.atan2(-normal.east(), latitudeDeg >= 0 ? -normal.north() : normal.north())));
    }

    Direction normal(double latitudeDeg) {
        return Direction.of(tiltDeg, latitudeDeg >= 0 ? 180 + turnDeg : -turnDeg);
    }

    /** The azimuth of the modules, clockwise from true north, with the tilt taken as positive. */
    public double azimuthDeg(double latitudeDeg) {
        return ((latitudeDeg >= 0 ? 180 + turnDeg : -turnDeg) + (tiltDeg < 0 ? 900 : 720)) % 360;
    }

    /** Interpolates toward other angles. Unwinding a whole turn is quick, and does not count. */
    TrackerAngles toward(TrackerAngles next, double share) {
        double turn = next.turnDeg - turnDeg;
        return new TrackerAngles(
                tiltDeg + share * (next.tiltDeg - tiltDeg),
                turnDeg + share * (Math.abs(turn) > 270 ? Math.IEEEremainder(turn, 360) : turn));
    }
}
