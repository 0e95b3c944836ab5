package org.tiltmap.core.pv.array;

import org.jspecify.annotations.Nullable;
import org.tiltmap.core.sun.Direction;

/**
 * How modules stand among their neighbours.
 *
 * @param groundCoverRatio module area over ground area, both in the plane of the ground; 0 is free-standing
 * @param ground the normal of the plane in which the neighbours stand; vertical if there are none
 * @param front the horizontal direction across rows that lie on a slope; otherwise null
 */
public record ArrayLayout(
        Arrangement arrangement,
        double groundCoverRatio,
        Direction ground,
        @Nullable Direction front) {
    public static final ArrayLayout FREE_STANDING = level(Arrangement.ROWS, 0);
    public static final ArrayLayout FLUSH = level(Arrangement.FLUSH, 0);

    public enum Arrangement {
        ROWS,
        /** Rows of two planes back to back, of which this is one. Their rears get no irradiance. */
        RIDGES,
        /** Separate collectors on a square grid. */
        GRID,
        /** Lying on a roof or on the ground, so that the rear gets no irradiance. */
        FLUSH
    }

    public static ArrayLayout level(Arrangement arrangement, double groundCoverRatio) {
        return new ArrayLayout(arrangement, groundCoverRatio, Direction.ZENITH, null);
    }

    /** @param planShare the spacing in plan over the spacing along the ground */
    ArrayLayout on(Direction groundNormal, @Nullable Direction across, double planShare) {
        return groundCoverRatio == 0
                ? this
                : new ArrayLayout(arrangement, groundCoverRatio * planShare, groundNormal, across);
    }

    /** A ridge casts the shadow of one of its planes, and the grid hides about as much sky as rows of equal cover. */
    RowGeometry rows() {
        return new RowGeometry(arrangement == Arrangement.RIDGES ? groundCoverRatio / 2 : groundCoverRatio);
    }

    boolean isLevel() {
        return front == null && ground.up() == 1;
    }

    boolean hasOpenRear() {
        return arrangement == Arrangement.ROWS || arrangement == Arrangement.GRID;
    }

    /** The fraction of a module's sunward face that its neighbours do not shade. */
    double unshadedFraction(Direction normal, Direction sun) {
        double cosZenith = ground.dot(sun);
        if (cosZenith <= 0) {
            return 0;
        }
        if (groundCoverRatio == 0) {
            return 1;
        }
        double inRows = rows().unshadedFraction(Math.abs(normal.dot(sun)), cosZenith);
        return arrangement == Arrangement.GRID
                ? Math.min(inRows, CollectorGrid.unshadedFraction(groundCoverRatio / ground.up(), ground, normal, sun))
                : inRows;
    }
}
