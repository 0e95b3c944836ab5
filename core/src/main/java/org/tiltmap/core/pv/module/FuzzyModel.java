package org.tiltmap.core.pv.module;

import java.util.Arrays;
import java.util.List;

/**
 * A single diode whose five parameters are scheduled by fuzzy rules, after Saci et al. Irradiance and temperature each
 * belong to five Gaussian sets; a rule names one set of each and shifts the parameters from the fixed model's. Where no
 * rule applies, the fixed model is used, and beyond the measured range the shifts stay as at its edge.
 *
 * @param min the lowest irradiance and the lowest temperature measured; max likewise
 */
public record FuzzyModel(DeSotoModel fixed, OperatingConditions min, OperatingConditions max, List<Rule> rules)
        implements CircuitModel {
    public static final int SETS = 5;
    public static final int PARAMETERS = 5;

    /** The natural logarithm of the factor that a shift of 1 puts on each parameter. */
    private static final double[] LOG_FULL_SHIFT = {0.1, 3, 0.4, 1.5, 2};

    /**
     * If the irradiance is in one set and the temperature in another, each counted from 0 for the lowest, shift the
     * parameters.
     *
     * @param shifts -1 to 1 for photocurrent, saturation current, ideality, series and shunt resistance
     */
    public record Rule(int irradianceSet, int temperatureSet, double[] shifts) {
        public Rule {
            if (Math.min(irradianceSet, temperatureSet) < 0
                    || Math.max(irradianceSet, temperatureSet) >= SETS
                    || shifts.length != PARAMETERS
                    || !Arrays.stream(shifts).allMatch(shift -> Math.abs(shift) <= 1)) {
                throw new IllegalArgumentException("a rule needs two sets from 0 to 4 and five shifts from -1 to 1");
            }
        }
    }

    @Override
    public Circuit at(OperatingConditions conditions) {
        return shifted(fixed.at(conditions), strengths(conditions), rules);
    }

    /** The firing strength of each pair of sets, by irradiance and temperature. They add up to 1. */
    public double[][] strengths(OperatingConditions conditions) {
        double[] irradiance = memberships(conditions.irradianceWM2(), min.irradianceWM2(), max.irradianceWM2());
        double[] temperature = memberships(conditions.cellC(), min.cellC(), max.cellC());
        double[][] strengths = new double[SETS][SETS];
        for (int i = 0; i < SETS * SETS; i++) {
            strengths[i / SETS][i % SETS] = irradiance[i / SETS] * temperature[i % SETS];
        }
        return strengths;
    }

    /** Defuzzifies by the centre of gravity. */
    public static Circuit shifted(Circuit base, double[][] strengths, List<Rule> rules) {
        double[] logs = new double[PARAMETERS];
        for (Rule rule : rules) {
            double strength = strengths[rule.irradianceSet()][rule.temperatureSet()];
            for (int k = 0; k < PARAMETERS; k++) {
                logs[k] += strength * rule.shifts()[k] * LOG_FULL_SHIFT[k];
            }
        }
        double ideality = Math.exp(logs[2]);
        // The saturation current follows the ideality, so that ideality changes the knee and not the voltage.
        double compensation = Math.log1p(base.photoA() / base.saturationA()) * (1 - 1 / ideality);
        return new Circuit(
                base.photoA() * Math.exp(logs[0]),
                base.saturationA() * Math.exp(logs[1] + compensation),
                base.secondSaturationA(),
                base.thermalV() * ideality,
                base.seriesOhm() * Math.exp(logs[3]),
                base.shuntOhm() * Math.exp(logs[4]));
    }

    private static double[] memberships(double value, double low, double high) {
        double place = (SETS - 1) * (high > low ? Math.max(0, Math.min(1, (value - low) / (high - low))) : 0.5);
        double[] degrees = new double[SETS];
        Arrays.setAll(degrees, set -> Math.exp(-(place - set) * (place - set) / 0.72));
        double sum = Arrays.stream(degrees).sum();
        Arrays.setAll(degrees, set -> degrees[set] / sum);
        return degrees;
    }
}
