package org.tiltmap.layers.catalogue;

import java.util.function.ToDoubleFunction;
import org.tiltmap.core.economics.finance.Fleet;
import org.tiltmap.core.economics.finance.Investment;
import org.tiltmap.core.economics.finance.Returns;
import org.tiltmap.core.pv.array.Mounting;

/**
 * A figure that is not linear in a plant's cash flow, such as its payback time. The mean of its cells' values is not
 * the region's value, so a region's is taken from the summed cash flow.
 */
public record CashFlowRatio(Mounting mounting, Ratio value) implements ToDoubleFunction<Returns> {
    /** From a plant and its first-year yield in kWh/kWp. */
    @FunctionalInterface
    public interface Ratio {
        double of(Investment plant, double yieldKwh);
    }

    @Override
    public double applyAsDouble(Returns returns) {
        return value.of(returns.economics().of(mounting), returns.yieldKwh(mounting));
    }

    public double of(Fleet plants) {
        return plants.isEmpty() ? Double.NaN : value.of(plants.mean(), plants.yieldKwh());
    }
}
