package org.tiltmap.core.pv.array;

import java.util.function.UnaryOperator;
import org.tiltmap.core.sun.Direction;
import org.tiltmap.core.terrain.Ground;

/** The orientation of the modules as a function of the solar position. */
public sealed interface MountGeometry {
    /** The surface normal of the modules for a solar position. */
    Direction normal(Direction sun);

    ArrayLayout layout();

    Mounting mounting();

    /** This mount, which is on level ground, laid on a slope. */
    MountGeometry on(Ground ground);

    /** A fixed plane. A negative tilt faces away from the azimuth. */
    record Fixed(Direction normal, double azimuthDeg, ArrayLayout layout) implements MountGeometry {
        public Fixed(double tiltDeg, double azimuthDeg, ArrayLayout layout) {
            this(Direction.of(tiltDeg, azimuthDeg), azimuthDeg, layout);
        }

        @Override
        public Direction normal(Direction sun) {
            return normal;
        }

        @Override
        public Mounting mounting() {
            return Mounting.FIXED;
        }

        @Override
        public Fixed on(Ground ground) {
            RowFrame frame = RowFrame.of(Direction.of(90, azimuthDeg), ground);
            return new Fixed(frame.normal(normal.dot(frame.front()), normal.up()), azimuthDeg, frame.of(layout));
        }
    }

    /**
     * A tracker whose axis runs north-south. In rows it backtracks, so that no row shades the next (Lorenzo et al. 2011;
     * on a slope, Anderson and Mikofski 2020).
     */
    record SingleAxis(double maxAngleDeg, ArrayLayout layout, RowFrame frame) implements MountGeometry {
        private static final Direction EAST = new Direction(1, 0, 0);

        public SingleAxis(double maxAngleDeg, ArrayLayout layout) {
            this(maxAngleDeg, layout, RowFrame.of(EAST, Ground.LEVEL));
        }

        @Override
        public Direction normal(Direction sun) {
            if (sun.up() <= 0) {
                return frame.up();
            }
            double sunUp = frame.up().dot(sun);
            double across = Math.sqrt(sun.east() * sun.east() + sunUp * sunUp);
            double sin = sun.east() / across;
            double cos = sunUp / across;
            double aboveGround = sin * frame.sinCross() + cos * frame.cosCross();
            if (layout.groundCoverRatio() > 0 && aboveGround < layout.groundCoverRatio()) {
                // Turned back from the sun by the angle whose cosine is the clearance.
                double clearance = aboveGround / layout.groundCoverRatio();
                double back = Math.copySign(
                        Math.sqrt(1 - clearance * clearance), sin * frame.cosCross() - cos * frame.sinCross());
                double sinFacing = sin;
                sin = clearance > 0 ? sin * clearance - cos * back : frame.sinCross();
                cos = clearance > 0 ? Math.min(1, cos * clearance + sinFacing * back) : frame.cosCross();
            }
            double cosLimit = Math.cos(Math.toRadians(maxAngleDeg));
            return cos < cosLimit
                    ? frame.normal(Math.copySign(Math.sqrt(1 - cosLimit * cosLimit), sin), cosLimit)
                    : frame.normal(sin, cos);
        }

        @Override
        public Mounting mounting() {
            return Mounting.ONE_AXIS;
        }

        @Override
        public SingleAxis on(Ground ground) {
            RowFrame sloping = RowFrame.of(EAST, ground);
            return new SingleAxis(maxAngleDeg, sloping.of(layout), sloping);
        }
    }

    /** Faces the sun, and lies flat at night. It does not backtrack. */
    record DualAxis(ArrayLayout layout) implements MountGeometry {
        @Override
        public Direction normal(Direction sun) {
            return sun.up() > 0 ? sun : Direction.ZENITH;
        }

        @Override
        public Mounting mounting() {
            return Mounting.TWO_AXES;
        }

        @Override
        public DualAxis on(Ground ground) {
            return new DualAxis(layout.on(ground.normal(), null, ground.normal().up()));
        }
    }

    /** A tracker that follows a controller instead of its own rule, and keeps its layout. */
    record Controlled(MountGeometry tracker, UnaryOperator<Direction> normals) implements MountGeometry {
        @Override
        public Direction normal(Direction sun) {
            return normals.apply(sun);
        }

        @Override
        public ArrayLayout layout() {
            return tracker.layout();
        }

        @Override
        public Mounting mounting() {
            return tracker.mounting();
        }

        @Override
        public Controlled on(Ground ground) {
            return new Controlled(tracker.on(ground), normals);
        }
    }
}
