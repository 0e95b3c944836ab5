package org.tiltmap.core.simulation.grid;

/** The cubic through four values at 0, 1, 2 and 3. */
final class CubicInterpolation {
    private CubicInterpolation() {}

    static double at(double x, double a, double b, double c, double d) {
        return a + x * (b - a + (x - 1) * ((c - 2 * b + a) / 2 + (x - 2) * (d - 3 * c + 3 * b - a) * (1.0 / 6)));
    }

    /** Where it has its local maximum; NaN or infinite if it has none. */
    static double peak(double a, double b, double c, double d) {
        double third = (d - 3 * c + 3 * b - a) * (1.0 / 6);
        double second = (c - 2 * b + a) / 2 - 3 * third;
        double first = b - a - second - third;
        // The root of the derivative in a form that is stable as the cubic term vanishes.
        return first / (Math.sqrt(second * second - 3 * third * first) - second);
    }
}
