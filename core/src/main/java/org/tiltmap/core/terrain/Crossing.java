package org.tiltmap.core.terrain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.tiltmap.core.support.Place;

/**
 * Where a ray from a cell's centre crosses a line of cell centres. The ground there is interpolated between two cells,
 * so a wall one cell thick is met at its full height. The ground's tangent of elevation is
 * {@code firstWeight * first + secondWeight * second - perMetre * observer - drop}.
 */
record Crossing(
        int firstColumn,
        int firstRow,
        int secondColumn,
        int secondRow,
        float firstWeight,
        float secondWeight,
        float perMetre,
        float drop) {
    /** A crossing this near a cell's centre, in cells, is taken as on it. */
    private static final double ON_CENTRE = 1e-3;
    /** A crossing whose sideways offset from another is this small is redundant. */
    private static final double REDUNDANT = 0.05;

    /**
     * The crossings of a ray between two distances in cells, up to the first one past a distance in metres.
     *
     * @param columnsPerM the ray's direction on this level's grid; rowsPerM likewise
     */
    static List<Crossing> along(double columnsPerM, double rowsPerM, double fromCells, double toCells, double limitM) {
        boolean mostlyAcross = Math.abs(columnsPerM) >= Math.abs(rowsPerM);
        double majorM = 1 / Math.max(Math.abs(columnsPerM), Math.abs(rowsPerM));
        double minorM = 1 / Math.min(Math.abs(columnsPerM), Math.abs(rowsPerM));
        double cellM = 1 / Math.hypot(columnsPerM, rowsPerM);
        // Along an axis both ends fall on a line of centres, and rounding must not decide whether it counts.
        double fromM = fromCells * cellM * (1 + 1e-9);
        double toM = Math.min(toCells * cellM, Math.ceil(limitM / majorM) * majorM) * (1 + 1e-9);
        List<Crossing> crossings = new ArrayList<>();
        for (int line = (int) (fromM / majorM) + 1; line * majorM <= toM; line++) {
            crossings.add(at(line * majorM, columnsPerM, rowsPerM, mostlyAcross));
        }
        for (int line = (int) (fromM / minorM) + 1; line * minorM <= toM; line++) {
            double fromMajorM = line * minorM - Math.rint(line * minorM / majorM) * majorM;
            if (Math.abs(fromMajorM) / minorM > REDUNDANT) {
                crossings.add(at(line * minorM, columnsPerM, rowsPerM, !mostlyAcross));
            }
        }
        // In order, neighbours often share a cell, which then need not be fetched again.
        crossings.sort(Comparator.comparingDouble(Crossing::drop));
        return crossings;
    }

    private static Crossing at(double distanceM, double columnsPerM, double rowsPerM, boolean onColumn) {
        int line = (int) Math.round(distanceM * (onColumn ? columnsPerM : rowsPerM));
        double aside = distanceM * (onColumn ? rowsPerM : columnsPerM);
        int first = (int) Math.floor(aside + ON_CENTRE);
        double share = aside - first < ON_CENTRE ? 0 : aside - first;
        int second = share == 0 ? first : first + 1;
        float perMetre = (float) (1 / distanceM);
        float secondWeight = (float) (share / distanceM);
        float drop = (float) (distanceM / (2 * Place.EARTH_RADIUS_M));
        return onColumn
                ? new Crossing(line, first, line, second, perMetre - secondWeight, secondWeight, perMetre, drop)
                : new Crossing(first, line, second, line, perMetre - secondWeight, secondWeight, perMetre, drop);
    }
}
