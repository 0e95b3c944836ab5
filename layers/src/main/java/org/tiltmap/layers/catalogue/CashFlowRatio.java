package org.tiltmap.layers.catalogue;

import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.tiltmap.core.economics.finance.Fleet;
import org.tiltmap.core.economics.finance.Investment;
import org.tiltmap.core.economics.finance.Returns;
import org.tiltmap.core.pv.array.Mounting;

/**
 * A figure that is not linear in a plant's cash flow, such as its payback time. The mean of its cells' values is not
 * the region's value, so a region's is taken from the summed cash flow.
 *
 * @param value from the plant and its first-year yield in kWh/kWp
 */
public record CashFlowRatio(Mounting mounting, ToDoubleBiFunction<Investment, Double> value)
        implements ToDoubleFunction<Returns> {
    @Override
    public double applyAsDouble(Returns returns) {
        return value.applyAsDouble(returns.economics().of(mounting), returns.yieldKwh(mounting));
    }

    public double of(Fleet plants) {
        return plants.isEmpty() ? Double.NaN : value.applyAsDouble(plants.mean(), plants.yieldKwh());
    }
}
