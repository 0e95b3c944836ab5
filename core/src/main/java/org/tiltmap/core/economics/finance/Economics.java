package org.tiltmap.core.economics.finance;

import org.tiltmap.core.pv.array.Mounting;

/** The money and carbon of each mounting. */
public record Economics(Investment fixed, Investment oneAxis, Investment twoAxes, AvoidedCarbon carbon) {
    public Investment of(Mounting mounting) {
        return switch (mounting) {
            case FIXED -> fixed;
            case ONE_AXIS -> oneAxis;
            case TWO_AXES -> twoAxes;
        };
    }

    /** With a place's own figures; NaN keeps what is here. Costs are a fixed plant's, and trackers' move in proportion. */
    public Economics local(double pricePerKwh, double capexPerKwp, double opexPerKwpYear, double gridKgPerKwh) {
        return new Economics(
                local(fixed, pricePerKwh, capexPerKwp, opexPerKwpYear),
                local(oneAxis, pricePerKwh, capexPerKwp, opexPerKwpYear),
                local(twoAxes, pricePerKwh, capexPerKwp, opexPerKwpYear),
                Double.isNaN(gridKgPerKwh)
                        ? carbon
                        : new AvoidedCarbon(gridKgPerKwh, carbon.embodiedKgPerKwp(), carbon.lifetimeOutput()));
    }

    private Investment local(Investment plant, double price, double capex, double opex) {
        return plant.priced(
                moved(plant.capexPerKwp(), fixed.capexPerKwp(), capex),
                moved(plant.opexPerKwpYear(), fixed.opexPerKwpYear(), opex),
                Double.isNaN(price) ? plant.pricePerKwh() : price);
    }

    private static double moved(double cost, double fixedCost, double localFixedCost) {
        if (Double.isNaN(localFixedCost)) {
            return cost;
        }
        return fixedCost > 0 ? cost / fixedCost * localFixedCost : cost + localFixedCost;
    }
}
