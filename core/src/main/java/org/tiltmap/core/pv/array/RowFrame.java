package org.tiltmap.core.pv.array;

import org.tiltmap.core.sun.Direction;
import org.tiltmap.core.terrain.Ground;

/**
 * The plane across a row whose axis lies on the ground (Anderson and Mikofski 2020). A tilt is a rotation about the
 * axis, from the position in which the module's cross edge is horizontal.
 *
 * @param front the horizontal direction toward which a positive tilt leans
 * @param up the normal of a module at no tilt
 * @param sinCross of the cross-axis slope: the tilt at which a module is parallel to the ground; cosCross likewise
 * @param ground the ground's normal
 */
public record RowFrame(Direction front, Direction up, double sinCross, double cosCross, Direction ground) {
    static RowFrame of(Direction front, Ground ground) {
        double riseAlong = ground.riseEast() * front.north() - ground.riseNorth() * front.east();
        double length = Math.sqrt(1 + riseAlong * riseAlong);
        Direction up =
                new Direction(-riseAlong * front.north() / length, riseAlong * front.east() / length, 1 / length);
        Direction normal = ground.normal();
        return new RowFrame(front, up, normal.dot(front), normal.dot(up), normal);
    }

    public Direction normal(double sinTilt, double cosTilt) {
        return front.combined(sinTilt, up, cosTilt);
    }

    /** Rows keep their pitch in plan. */
    ArrayLayout of(ArrayLayout level) {
        return level.on(ground, front, cosCross);
    }
}
