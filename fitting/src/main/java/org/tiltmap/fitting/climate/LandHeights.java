package org.tiltmap.fitting.climate;

import org.tiltmap.core.support.Place;

/** Mean ground height, with the sea at 0, and the share of land, in half-degree cells. */
final class LandHeights {
    private static final int PER_DEG = 2;
    private static final int ROWS = 180 * PER_DEG;
    private static final int COLUMNS = 360 * PER_DEG;
    private static final double ANTARCTICA_DEG = -60;

    private final double[][] heightM = new double[ROWS][COLUMNS];
    private final double[][] landShare = new double[ROWS][COLUMNS];
    private final double[][] count = new double[ROWS][COLUMNS];

    LandHeights(WorldGrid etopo) {
        for (int row = 0; row < etopo.latitudesDeg().length; row++) {
            double latitude = etopo.latitudesDeg()[row];
            int j = Math.min(ROWS - 1, (int) ((latitude + 90) * PER_DEG));
            for (int column = 0; column < etopo.longitudesDeg().length; column++) {
                int i = (int) ((etopo.longitudesDeg()[column] + 180) * PER_DEG) % COLUMNS;
                double height = etopo.value(0, row, column);
                heightM[j][i] += Math.max(0, height);
                landShare[j][i] += height > 0 && latitude > ANTARCTICA_DEG ? 1 : 0;
                count[j][i]++;
            }
        }
    }

    double heightM(Place centre, double cellDeg) {
        return mean(heightM, centre, cellDeg);
    }

    /** Antarctica does not count as land, so that more coefficients go to inhabited areas. */
    double landShare(Place centre, double cellDeg) {
        return mean(landShare, centre, cellDeg);
    }

    private double mean(double[][] sums, Place centre, double cellDeg) {
        int side = (int) Math.round(cellDeg * PER_DEG);
        int south = (int) Math.round((centre.latitudeDeg() - cellDeg / 2 + 90) * PER_DEG);
        int west = (int) Math.round((centre.longitudeDeg() - cellDeg / 2 + 180) * PER_DEG);
        double sum = 0;
        double total = 0;
        for (int j = south; j < south + side; j++) {
            for (int i = west; i < west + side; i++) {
                sum += sums[j][i];
                total += count[j][i];
            }
        }
        return sum / total;
    }
}
