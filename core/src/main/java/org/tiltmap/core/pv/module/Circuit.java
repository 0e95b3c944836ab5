package org.tiltmap.core.pv.module;

/**
 * A module's equivalent circuit at one irradiance and temperature: a current source, one or two diodes and two
 * resistors. The second diode models recombination and has twice the first one's ideality.
 *
 * @param secondSaturationA 0 for the single-diode model
 * @param thermalV ideality times cells in series times kT/q
 */
public record Circuit(
        double photoA,
        double saturationA,
        double secondSaturationA,
        double thermalV,
        double seriesOhm,
        double shuntOhm) {
    private static final int MAX_ITERATIONS = 100;
    private static final double TOLERANCE = 1e-12;

    /** A point of an I-V curve. */
    public record Point(double voltageV, double currentA) {
        public double powerW() {
            return voltageV * currentA;
        }
    }

    public Circuit {
        if (!(photoA >= 0
                && saturationA > 0
                && secondSaturationA >= 0
                && thermalV > 0
                && seriesOhm >= 0
                && shuntOhm > 0)) {
            throw new IllegalArgumentException(
                    "the currents, thermal voltage and resistances of a circuit must be positive");
        }
    }

    /** Exact for one diode, by Lambert's W (Jain and Kapoor 2004). Newton's method then adds the second. */
    public double currentA(double voltageV) {
        if (seriesOhm == 0) {
            return currentAtJunctionA(voltageV);
        }
        double divider = 1 + seriesOhm / shuntOhm;
        double exponent = (seriesOhm * (photoA + saturationA) + voltageV) / (thermalV * divider);
        double w = LambertW.ofExp(Math.log(seriesOhm * saturationA / (thermalV * divider)) + exponent);
        double current = (photoA + saturationA - voltageV / shuntOhm) / divider - thermalV / seriesOhm * w;
        for (int iteration = 0; iteration < MAX_ITERATIONS && secondSaturationA > 0; iteration++) {
            double junctionV = voltageV + current * seriesOhm;
            double step = (currentAtJunctionA(junctionV) - current) / (1 + seriesOhm * conductanceS(junctionV));
            current += step;
            if (Math.abs(step) <= TOLERANCE * photoA) {
                break;
            }
        }
        return current;
    }

    public double openCircuitV() {
        // From above the root of a concave curve, Newton's steps fall to it without passing it.
        double voltage = thermalV * Math.log1p(photoA / saturationA);
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            double step = currentAtJunctionA(voltage) / conductanceS(voltage);
            voltage += step;
            if (Math.abs(step) <= TOLERANCE * thermalV) {
                break;
            }
        }
        return voltage;
    }

    /** Found along the junction's voltage, in which current and power are explicit (Bishop 1988). */
    public Point maximumPower() {
        double low = 0;
        double high = openCircuitV();
        double junctionV = 0.85 * high;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            double current = currentAtJunctionA(junctionV);
            double conductance = conductanceS(junctionV);
            double netV = junctionV - 2 * seriesOhm * current;
            double slope = current - conductance * netV;
            double step = slope
                    / (2 * conductance * (1 + seriesOhm * conductance)
                            + (conductance - 1 / shuntOhm) / thermalV * netV);
            if (Math.abs(step) <= TOLERANCE * thermalV) {
                break;
            }
            low = slope > 0 ? junctionV : low;
            high = slope > 0 ? high : junctionV;
            junctionV = junctionV + step > low && junctionV + step < high ? junctionV + step : (low + high) / 2;
        }
        double current = currentAtJunctionA(junctionV);
        return new Point(junctionV - current * seriesOhm, current);
    }

    private double currentAtJunctionA(double junctionV) {
        double root = Math.exp(junctionV / (2 * thermalV));
        return photoA - saturationA * (root * root - 1) - secondSaturationA * (root - 1) - junctionV / shuntOhm;
    }

    private double conductanceS(double junctionV) {
        double root = Math.exp(junctionV / (2 * thermalV));
        return (saturationA * root + secondSaturationA / 2) * root / thermalV + 1 / shuntOhm;
    }
}
