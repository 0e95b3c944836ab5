package org.tiltmap.core.pv.array;

import org.tiltmap.core.sun.Direction;

/** The orientation of the modules as a function of the solar position. */
public sealed interface MountGeometry {
    /** The surface normal of the modules for a solar position. */
    Direction normal(Direction sun);

    /** The neighbouring rows, if they are counted. */
    RowGeometry rows();

    /** A fixed plane. A negative tilt faces away from the azimuth. */
    record Fixed(Direction normal, RowGeometry rows) implements MountGeometry {
        public Fixed(double tiltDeg, double azimuthDeg, RowGeometry rows) {
            this(Direction.of(tiltDeg, azimuthDeg), rows);
        }

        @Override
        public Direction normal(Direction sun) {
            return normal;
        }
    }

    /**
     * A tracker with a horizontal north-south axis. In rows it backtracks, so that no row shades the next (Lorenzo et
     * al. 2011).
     */
    record SingleAxis(double maxAngleDeg, RowGeometry rows) implements MountGeometry {
        @Override
        public Direction normal(Direction sun) {
            if (sun.up() <= 0) {
                return Direction.ZENITH;
            }
            double across = Math.sqrt(sun.east() * sun.east() + sun.up() * sun.up());
            double sin = Math.abs(sun.east()) / across;
            double cos = sun.up() / across;
            double clearance = cos / rows.groundCoverRatio();
            if (clearance < 1) {
                // Turned back from the sun by the angle whose cosine is the clearance.
                double back = Math.sqrt(1 - clearance * clearance);
                double sinFacing = sin;
                sin = Math.max(0, sin * clearance - cos * back);
                cos = Math.min(1, cos * clearance + sinFacing * back);
            }
            double cosLimit = Math.cos(Math.toRadians(maxAngleDeg));
            if (cos < cosLimit) {
                cos = cosLimit;
                sin = Math.sqrt(1 - cos * cos);
            }
            return new Direction(Math.copySign(sin, sun.east()), 0, cos);
        }
    }

    /** Faces the sun, and lies flat at night. Always free-standing. */
    record DualAxis() implements MountGeometry {
        @Override
        public Direction normal(Direction sun) {
            return sun.up() > 0 ? sun : Direction.ZENITH;
        }

        @Override
        public RowGeometry rows() {
            return RowGeometry.FREE_STANDING;
        }
    }
}
