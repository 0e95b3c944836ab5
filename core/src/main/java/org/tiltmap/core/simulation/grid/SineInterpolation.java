package org.tiltmap.core.simulation.grid;

/**
 * A constant and a sine wave through three values at evenly spaced angles. Irradiation is nearly such a function of a plane's azimuth, so three values do as well as a cubic's four.
 */
record SineInterpolation(double stepRad, double perSine, double perVersine) {
    SineInterpolation(double stepDeg) {
        this(
                Math.toRadians(stepDeg),
                0.5 / Math.sin(Math.toRadians(stepDeg)),
                0.5 / (1 - Math.cos(Math.toRadians(stepDeg))));
    }

    /**
     * The weight of the last of the three values. The first has that of the opposite offset, and all sum to 1.
     *
     * @param offset from the middle value, in steps from -1 to 1
     */
    double weightAhead(double offset) {
        double angle = offset * stepRad;
        double square = angle * angle;
        // Two terms of each series hold five digits over a step of 15 degrees.
        return angle * (1 - square * (1.0 / 6)) * perSine + 0.5 * square * (1 - square * (1.0 / 12)) * perVersine;
    }

    /** The offset of its maximum, if the middle value is the highest; NaN if all are equal. */
    double peak(double before, double middle, double after) {
        double tangent = perSine * (after - before) / (perVersine * (2 * middle - after - before));
        return tangent * (1 - tangent * tangent * (1.0 / 3)) / stepRad;
    }
}
