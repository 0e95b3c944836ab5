package org.tiltmap.core.strategy.tracker;

import org.tiltmap.core.sun.Direction;

/**
 * Where a mount's two axes stand. The same stance serves both hemispheres.
 *
 * @param tiltDeg negative leans away from the turn, as a one-axis tracker does in the morning
 * @param turnDeg 0 faces the equator, -90 east and 90 west. It runs on past -180 when the mount swings through the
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

    /** Where the panel faces, clockwise from true north, to go with the tilt taken as positive. */
    public double azimuthDeg(double latitudeDeg) {
        return ((latitudeDeg >= 0 ? 180 + turnDeg : -turnDeg) + (tiltDeg < 0 ? 900 : 720)) % 360;
    }

    /** A share of the way to another stance. Unwinding a whole turn is quick, and does not count. */
    TrackerAngles toward(TrackerAngles next, double share) {
        double turn = next.turnDeg - turnDeg;
        return new TrackerAngles(
                tiltDeg + share * (next.tiltDeg - tiltDeg),
                turnDeg + share * (Math.abs(turn) > 270 ? Math.IEEEremainder(turn, 360) : turn));
    }
}
