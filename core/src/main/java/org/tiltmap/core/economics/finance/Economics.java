package org.tiltmap.core.economics.finance;

import java.util.Arrays;
import java.util.function.Function;
import org.tiltmap.core.pv.array.Mounting;

/**
 * The costs and prices of each mounting, and the grid's carbon intensity.
 *
 * @param investments by the mounting's ordinal, since every cell of a map looks them up many times
 * @param trackerMaxSlopeDeg the steepest ground on which trackers can be had at these costs
 */
public record Economics(Investment[] investments, AvoidedCarbon carbon, double trackerMaxSlopeDeg) {
    public static Economics of(Function<Mounting, Investment> plant, AvoidedCarbon carbon, double trackerMaxSlopeDeg) {
        Investment[] investments = new Investment[Mounting.ALL.size()];
        Arrays.setAll(investments, i -> plant.apply(Mounting.ALL.get(i)));
        return new Economics(investments, carbon, trackerMaxSlopeDeg);
    }

    public Investment of(Mounting mounting) {
        return investments[mounting.ordinal()];
    }

    public Investment fixed() {
        return of(Mounting.FIXED);
    }

    /** With local values; NaN keeps the current one. Costs are a fixed plant's, and trackers' scale in proportion. */
    public Economics local(double pricePerKwh, double capexPerKwp, double opexPerKwpYear, double gridKgPerKwh) {
        Investment fixed = fixed();
        return of(
                        mounting -> {
                            Investment plant = of(mounting);
                            return plant.priced(
                                    scaled(plant.capexPerKwp(), fixed.capexPerKwp(), capexPerKwp),
                                    scaled(plant.opexPerKwpYear(), fixed.opexPerKwpYear(), opexPerKwpYear),
                                    Double.isNaN(pricePerKwh) ? plant.pricePerKwh() : pricePerKwh);
                        },
                        carbon,
                        trackerMaxSlopeDeg)
                .withGridCarbon(gridKgPerKwh);
    }

    /** NaN keeps the current intensity. */
    public Economics withGridCarbon(double kgPerKwh) {
        return Double.isNaN(kgPerKwh)
                ? this
                : new Economics(
                        investments,
                        new AvoidedCarbon(kgPerKwh, carbon.embodiedKgPerKwp(), carbon.lifetimeOutput()),
                        trackerMaxSlopeDeg);
    }

    private static double scaled(double cost, double fixedCost, double localFixedCost) {
        if (Double.isNaN(localFixedCost)) {
            return cost;
        }
        return fixedCost > 0 ? cost / fixedCost * localFixedCost : cost + localFixedCost;
    }
}
