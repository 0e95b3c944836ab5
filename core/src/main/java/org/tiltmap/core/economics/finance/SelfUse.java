package org.tiltmap.core.economics.finance;

import java.util.function.IntToDoubleFunction;
import org.tiltmap.core.sun.Almanac;

/**
 * Energy that the owner uses and so need not buy.
 *
 * @param percent of each year's energy
 * @param retailPricePerKwh in the first year; it rises like the selling price
 */
public record SelfUse(double percent, double retailPricePerKwh) {
    public static final SelfUse NONE = new SelfUse(0, 0);

    /** The mean value of a kWh, when the rest is sold at a price. */
    public double valuePerKwh(double pricePerKwh) {
        return (1 - percent / 100) * pricePerKwh + percent / 100 * retailPricePerKwh;
    }

    /** The inverse of {@link #valuePerKwh}; NaN if nothing is sold. */
    double priceFor(double valuePerKwh) {
        return percent < 100 ? (valuePerKwh - percent / 100 * retailPricePerKwh) / (1 - percent / 100) : Double.NaN;
    }

    /**
     * The share of a year's energy that a building without a battery uses, in per cent. It is the monthly relation of the UK's
     * Standard Assessment Procedure (SAP 10.2, appendix M1), with the demand spread evenly over the year.
     *
     * @param monthlyShare each month's share of the generation, January being 0
     */
    public static double percentUsed(double generationKwh, double demandKwh, IntToDoubleFunction monthlyShare) {
        double used = 0;
        for (int month = 0; month < Almanac.MONTHS && demandKwh > 0; month++) {
            double share = monthlyShare.applyAsDouble(month);
            double ratio = generationKwh * share / (demandKwh * Almanac.daysIn(month) / Almanac.DAYS);
            used += share * Math.min(Math.exp(-1.610 * Math.pow(0.415 * ratio, 0.511)), 1 / ratio);
        }
        return 100 * used;
    }
}
