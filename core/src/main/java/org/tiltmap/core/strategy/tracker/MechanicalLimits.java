package org.tiltmap.core.strategy.tracker;

import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.TrackKeys;
import org.tiltmap.core.sun.Almanac;
import org.tiltmap.core.sun.Direction;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Text;

/**
 * The mechanical limits of a tilt-azimuth tracker at one latitude.
 *
 * @param maxTurnDeg each way from the equator; 180 means no end stop
 */
record MechanicalLimits(double latitudeDeg, double minTiltDeg, double maxTiltDeg, double maxTurnDeg) {
    static MechanicalLimits of(Scenario scenario, double latitudeDeg) {
        double min = scenario.get(TrackKeys.MIN_TILT);
        double max = scenario.get(TrackKeys.MAX_TILT);
        if (min > max) {
            throw new BadInputException("track.min_tilt " + Text.number(min) + " is above track.max_tilt "
                    + Text.number(max) + ". Lower the one or raise the other.");
        }
        return new MechanicalLimits(latitudeDeg, min, max, scenario.get(TrackKeys.MAX_TURN));
    }

    /** Whether the noon sun is on the pole's side, as in a tropical summer, and the mount can follow it there. */
    boolean facesPoleAtNoon(int day) {
        return maxTurnDeg >= 180
                && Math.toDegrees(Almanac.declinationRad(day)) * (latitudeDeg >= 0 ? 1 : -1) > Math.abs(latitudeDeg);
    }

    TrackerAngles clamped(TrackerAngles wanted) {
        return new TrackerAngles(
                Math.max(minTiltDeg, Math.min(maxTiltDeg, wanted.tiltDeg())),
                maxTurnDeg >= 180 ? wanted.turnDeg() : Math.max(-maxTurnDeg, Math.min(maxTurnDeg, wanted.turnDeg())));
    }

    /** The angles within the limits that point nearest to a direction. */
    TrackerAngles aim(Direction direction, int day) {
        TrackerAngles wanted = TrackerAngles.facing(direction, latitudeDeg);
        double turn = clamped(wanted).turnDeg();
        double ahead = direction.sinZenith() * Math.cos(Math.toRadians(wanted.turnDeg() - turn));
        return clamped(new TrackerAngles(
                Math.toDegrees(Math.atan2(ahead, direction.up())),
                turn > 0 && facesPoleAtNoon(day) ? turn - 360 : turn));
    }

    TrackerAngles follow(ControllerInput input) {
        return aim(input.sun(), input.day());
    }
}
