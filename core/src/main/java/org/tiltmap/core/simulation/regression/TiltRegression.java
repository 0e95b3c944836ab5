package org.tiltmap.core.simulation.regression;

/**
 * A rule of thumb for the best tilt toward the equator: least squares on latitude, altitude and irradiation.
 *
 * @param coefficients one for each of {@link #terms}
 */
public record TiltRegression(double[] coefficients) implements TiltEstimate {
    /** Fitted over the world's land by fitting/fit-tilt-regression. */
    public static final TiltRegression WORLD =
            new TiltRegression(new double[] {0.80030, 0.92355, -0.0037087, 0.67896, 0.95363, 0.034012});

    /** 1, L, L squared, A, G and L G, with L in degrees from the equator, A in km and G in MWh/m2 a year. */
    public static double[] terms(double latitudeDeg, double altitudeM, double ghiKwhM2) {
        double latitude = Math.abs(latitudeDeg);
        double ghi = ghiKwhM2 / 1000;
        return new double[] {1, latitude, latitude * latitude, altitudeM / 1000, ghi, latitude * ghi};
    }

    @Override
    public double tiltDeg(double latitudeDeg, double altitudeM, double ghiKwhM2) {
        double[] terms = terms(latitudeDeg, altitudeM, ghiKwhM2);
        // With no loop, the compiler need not allocate the terms for each cell.
        double tilt = coefficients[0] * terms[0]
                + coefficients[1] * terms[1]
                + coefficients[2] * terms[2]
                + coefficients[3] * terms[3]
                + coefficients[4] * terms[4]
                + coefficients[5] * terms[5];
        return Math.max(0, Math.min(90, tilt));
    }
}
