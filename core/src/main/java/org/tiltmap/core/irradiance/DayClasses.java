package org.tiltmap.core.irradiance;

import java.util.Arrays;

/**
 * A month's days as a few equally frequent classes, from overcast to clear. A single mean day would overestimate
 * tracker yields.
 */
final class DayClasses {
    static final int COUNT = 8;

    private static final double MIN_CLEARNESS = 0.05;

    private DayClasses() {}

    /**
     * The classes' clearness indices, averaging exactly to the month's: quantiles of the distribution of Bendt et al.
     * (1981), with the upper limit of Hollands and Huget (1983) and the exponent of Herzog (1985).
     */
    static double[] clearness(double mean) {
        double typical = Math.max(0.15, Math.min(0.8, mean));
        double clearest = 0.6313 + 0.267 * typical - 11.9 * Math.pow(typical - 0.75, 8);
        double range = clearest - MIN_CLEARNESS;
        double xi = range / (clearest - typical);
        double gamma = -1.498 + (1.184 * xi - 27.182 * Math.exp(-1.5 * xi)) / range;
        double growth = Math.expm1(gamma * range);
        double[] classes = new double[COUNT];
        double sum = 0;
        for (int c = 0; c < COUNT; c++) {
            double quantile = (c + 0.5) / COUNT;
            classes[c] = MIN_CLEARNESS
                    + (Math.abs(gamma) < 1e-6 ? quantile * range : Math.log(1 + quantile * growth) / gamma);
            sum += classes[c];
        }
        for (int c = 0; c < COUNT; c++) {
            classes[c] *= mean * COUNT / sum;
        }
        return classes;
    }

    /** Scales the beam-to-diffuse ratio of all classes by one factor, so that the month has its given beam fraction. */
    static void matchBeamFraction(double[] clearness, double[] beamFractions, double monthFraction) {
        if (monthFraction <= 0 || monthFraction >= 1) {
            Arrays.fill(beamFractions, monthFraction <= 0 ? 0 : 1);
            return;
        }
        double wanted = 0;
        for (int c = 0; c < COUNT; c++) {
            wanted += monthFraction * clearness[c];
            beamFractions[c] = Math.max(0.005, beamFractions[c]);
        }
        // The beam total is concave in the factor, so Newton's steps from 0 rise to the root without passing it.
        double factor = 0;
        for (int iteration = 0; iteration < 60; iteration++) {
            double missing = wanted;
            double slope = 0;
            for (int c = 0; c < COUNT; c++) {
                double inverse = 1 / (factor * beamFractions[c] + 1 - beamFractions[c]);
                missing -= clearness[c] * factor * beamFractions[c] * inverse;
                slope += clearness[c] * beamFractions[c] * (1 - beamFractions[c]) * inverse * inverse;
            }
            if (missing < 1e-9 * wanted) {
                break;
            }
            factor += missing / slope;
        }
        for (int c = 0; c < COUNT; c++) {
            beamFractions[c] = factor * beamFractions[c] / (factor * beamFractions[c] + 1 - beamFractions[c]);
        }
    }
}
