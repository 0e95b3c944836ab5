package org.tiltmap.core.pv.fit;

/**
 * The variables of a diode fit, in the order of its vectors. All are relative to the module's own current and voltage,
 * so one set of bounds serves both a cell and an array, and the number of cells is not needed.
 */
enum DiodeParameter {
    /** Over the measured short-circuit current at 1000 W/m2. */
    PHOTOCURRENT("photocurrent", 0.6, 1.4),
    /** Over the highest measured voltage. It takes the place of the saturation current, which spans many decades. */
    OPEN_CIRCUIT("open-circuit voltage", 0.7, 1.6),
    /** The thermal voltage over the open-circuit voltage. */
    THERMAL("ideality factor", 1.0 / 60, 0.4),
    /** The share of the open-circuit voltage that the photocurrent drops across the series resistance. */
    SERIES("series resistance", 1e-6, 0.4),
    /** The share of the photocurrent that the shunt takes at open circuit. */
    SHUNT("shunt conductance", 1e-5, 0.6),
    /** The second diode's share of the diodes' current at open circuit. */
    SECOND_DIODE("second diode's current", 0, 0.99),
    /** In %/C. */
    ALPHA("temperature coefficient of current", -0.1, 0.25),
    /** In %/C. It takes the place of the band gap, whose effect depends on the ideality factor. */
    BETA("temperature coefficient of voltage", -1.2, 0.1);

    final String title;
    final double low;
    final double high;

    DiodeParameter(String title, double low, double high) {
        this.title = title;
        this.low = low;
        this.high = high;
    }

    double in(double[] point) {
        return point[ordinal()];
    }

    /** A copy of a point with this variable changed. */
    double[] set(double[] point, double value) {
        double[] changed = point.clone();
        changed[ordinal()] = value;
        return changed;
    }
}
