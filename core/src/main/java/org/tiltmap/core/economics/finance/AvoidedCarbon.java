package org.tiltmap.core.economics.finance;

import java.util.stream.IntStream;

/**
 * The CO2 that one kWp avoids on a grid whose intensity stays as it is.
 *
 * @param lifetimeOutput the plant's whole output in first years
 */
public record AvoidedCarbon(double gridKgPerKwh, double embodiedKgPerKwp, double lifetimeOutput) {
    public static AvoidedCarbon of(double gridKgPerKwh, double embodiedKgPerKwp, Investment.Terms terms) {
        return new AvoidedCarbon(
                gridKgPerKwh,
                embodiedKgPerKwp,
                IntStream.rangeClosed(1, terms.years())
                        .mapToDouble(terms::ageing)
                        .sum());
    }

    public double firstYearKg(double yieldKwh) {
        return yieldKwh * gridKgPerKwh;
    }

    /** Net of the carbon spent on making the plant. */
    public double lifetimeTonnes(double yieldKwh) {
        return (firstYearKg(yieldKwh) * lifetimeOutput - embodiedKgPerKwp) / 1000;
    }
}
