package org.tiltmap.core.simulation.grid;

import java.util.function.BiFunction;
import org.tiltmap.core.pv.array.MountGeometry;
import org.tiltmap.core.pv.array.Period;
import org.tiltmap.core.pv.array.PlaneQuantity;

/**
 * Planes at evenly spaced tilts along evenly spaced azimuths, the spokes. Other planes are found by cubic
 * interpolation.
 *
 * @param firstColumn the column of the first spoke's level plane
 * @param periods 1 for the year alone, else all of them
 * @param plane the mount at a tilt and an azimuth
 */
record OrientationGrid(
        int firstColumn,
        double firstAzimuthDeg,
        int spokes,
        int periods,
        BiFunction<Double, Double, MountGeometry> plane) {
    static final int TILTS = 13;
    static final double TILT_STEP_DEG = 90.0 / (TILTS - 1);
    static final int FULL_CIRCLE_SPOKES = 24;

    /** The column of a spoke's level plane. Those of its steeper planes follow it. */
    int column(int spoke, Period period, PlaneQuantity quantity) {
        return firstColumn + ((period.ordinal() * 2 + quantity.ordinal()) * spokes + spoke) * TILTS;
    }

    /** An azimuth in spokes from the first, whole where it lies on one. */
    double spoke(double azimuthDeg) {
        double turns = (azimuthDeg - firstAzimuthDeg) / 360;
        double position = (turns - Math.floor(turns)) * spokes;
        return Math.abs(position - Math.rint(position)) < 1e-9 ? Math.rint(position) : position;
    }

    MountGeometry mount(int spoke, int tilt) {
        return plane.apply(tilt * TILT_STEP_DEG, firstAzimuthDeg + 360.0 * spoke / spokes);
    }

    /** The column of a plane on another spoke, which may lie up to one turn outside the spokes. */
    int turned(int columnOnFirstSpoke, int spoke) {
        return columnOnFirstSpoke + TILTS * (spoke < 0 ? spoke + spokes : spoke >= spokes ? spoke - spokes : spoke);
    }
}
