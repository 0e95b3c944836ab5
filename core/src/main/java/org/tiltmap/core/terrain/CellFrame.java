package org.tiltmap.core.terrain;

import java.util.Optional;
import org.tiltmap.core.support.Place;

/**
 * The ground metres toward true east and true north that one column and one row stand for. It holds all that
 * slopes and horizons need of a projection: scale, unit, rotation and row order.
 */
public record CellFrame(double columnEastM, double columnNorthM, double rowEastM, double rowNorthM) {
    private static final double EQUATORIAL_RADIUS_M = 6_378_137;
    private static final double ECCENTRICITY_SQUARED = 0.00669437999014;

    /** From the places a small step along the row and down the column, on WGS 84. Empty if the cell has no area. */
    public static Optional<CellFrame> between(Place centre, Place across, Place down, double stepCells) {
        double[] column = offsetM(centre, across);
        double[] row = offsetM(centre, down);
        CellFrame frame =
                new CellFrame(column[0] / stepCells, column[1] / stepCells, row[0] / stepCells, row[1] / stepCells);
        return frame.areaM2() > 1e-6 * frame.longerSideM() * frame.longerSideM()
                ? Optional.of(frame)
                : Optional.empty();
    }

    public double areaM2() {
        return Math.abs(determinant());
    }

    public double longerSideM() {
        return Math.max(Math.hypot(columnEastM, columnNorthM), Math.hypot(rowEastM, rowNorthM));
    }

    /** A lower bound of the ground distance over which a ray crosses a cell. */
    double narrowestM() {
        return areaM2() / longerSideM();
    }

    /** The columns crossed by a move on the ground. */
    public double columns(double eastM, double northM) {
        return (rowNorthM * eastM - rowEastM * northM) / determinant();
    }

    /** The rows crossed by a move on the ground. */
    public double rows(double eastM, double northM) {
        return (columnEastM * northM - columnNorthM * eastM) / determinant();
    }

    /** How much another frame is stretched or turned from this one: 0.01 is 1 % or 0.57 degrees. */
    public double distortion(CellFrame other) {
        double column = Math.hypot(other.columnEastM - columnEastM, other.columnNorthM - columnNorthM)
                / Math.hypot(columnEastM, columnNorthM);
        double row =
                Math.hypot(other.rowEastM - rowEastM, other.rowNorthM - rowNorthM) / Math.hypot(rowEastM, rowNorthM);
        return Math.max(column, row);
    }

    private double determinant() {
        return columnEastM * rowNorthM - rowEastM * columnNorthM;
    }

    /** East and north in the tangent plane at {@code from}, which remains valid near a pole. */
    private static double[] offsetM(Place from, Place to) {
        double latitude = Math.toRadians(from.latitudeDeg());
        double[] origin = meridianPlaneM(latitude);
        double[] target = meridianPlaneM(Math.toRadians(to.latitudeDeg()));
        double turn = Math.toRadians(to.longitudeDeg() - from.longitudeDeg());
        double outward = target[0] * Math.cos(turn) - origin[0];
        return new double[] {
            target[0] * Math.sin(turn), (target[1] - origin[1]) * Math.cos(latitude) - outward * Math.sin(latitude)
        };
    }

    /** Distance from the axis and from the equator's plane. */
    private static double[] meridianPlaneM(double latitudeRad) {
        double sin = Math.sin(latitudeRad);
        double normalM = EQUATORIAL_RADIUS_M / Math.sqrt(1 - ECCENTRICITY_SQUARED * sin * sin);
        return new double[] {normalM * Math.cos(latitudeRad), normalM * (1 - ECCENTRICITY_SQUARED) * sin};
    }
}
