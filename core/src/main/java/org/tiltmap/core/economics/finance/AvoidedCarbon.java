package org.tiltmap.core.economics.finance;

import java.util.stream.IntStream;

/**
 * The CO2 that one kWp avoids on a grid of constant carbon intensity.
 *
 * @param lifetimeOutput the plant's lifetime output, as a multiple of the first year's
 */
public record AvoidedCarbon(double gridKgPerKwh, double embodiedKgPerKwp, double lifetimeOutput) {
    public static AvoidedCarbon of(double gridKgPerKwh, double embodiedKgPerKwp, Investment.Terms terms) {
        return new AvoidedCarbon(
                gridKgPerKwh,
                embodiedKgPerKwp,
                IntStream.rangeClosed(1, terms.years())
                        .mapToDouble(terms::degradationFactor)
                        .sum());
    }

    public double firstYearKg(double yieldKwh) {
        return yieldKwh * gridKgPerKwh;
    }

    /** Net of the plant's embodied carbon. */
    public double lifetimeTonnes(double yieldKwh) {
        return (firstYearKg(yieldKwh) * lifetimeOutput - embodiedKgPerKwp) / 1000;
    }
}
