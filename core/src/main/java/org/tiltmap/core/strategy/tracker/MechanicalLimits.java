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
        double least = scenario.get(TrackKeys.MIN_TILT);
        double most = scenario.get(TrackKeys.MAX_TILT);
        if (least > most) {
            throw new BadInputException("track.min_tilt " + Text.number(least) + " is above track.max_tilt "
                    + Text.number(most) + ". Lower the one or raise the other.");
        }
        return new MechanicalLimits(latitudeDeg, least, most, scenario.get(TrackKeys.MAX_TURN));
    }

    /** Whether the noon sun is on the pole's side, as in a tropical summer, and the mount can follow it there. */
    boolean swingsBehind(int day) {
        return maxTurnDeg >= 180
                && Math.toDegrees(Almanac.declinationRad(day)) * (latitudeDeg >= 0 ? 1 : -1) > Math.abs(latitudeDeg);
    }

    TrackerAngles held(TrackerAngles wanted) {
        return new TrackerAngles(
                Math.max(minTiltDeg, Math.min(maxTiltDeg, wanted.tiltDeg())),
                maxTurnDeg >= 180 ? wanted.turnDeg() : Math.max(-maxTurnDeg, Math.min(maxTurnDeg, wanted.turnDeg())));
    }

    /** The angles within the limits that point nearest to a direction. */
    TrackerAngles aim(Direction direction, int day) {
        TrackerAngles wanted = TrackerAngles.facing(direction, latitudeDeg);
        double turn = held(wanted).turnDeg();
        double ahead = direction.lean() * Math.cos(Math.toRadians(wanted.turnDeg() - turn));
        return held(new TrackerAngles(
                Math.toDegrees(Math.atan2(ahead, direction.up())), turn > 0 && swingsBehind(day) ? turn - 360 : turn));
    }

    TrackerAngles follow(ControllerInput moment) {
        return aim(moment.sun(), moment.day());
    }
}
