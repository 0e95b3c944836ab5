package org.tiltmap.core.economics.finance;

import java.util.function.ToDoubleFunction;
import org.tiltmap.core.pv.array.Mounting;

/** A place's known yields at some prices. */
public record PricedYields(ToDoubleFunction<Mounting> kwhPerKwp, Economics economics) implements Returns {
    /** Computes every yield now, and keeps only the numbers. */
    public static PricedYields of(ToDoubleFunction<Mounting> kwhPerKwp, Economics economics) {
        double[] yields = Mounting.ALL.stream().mapToDouble(kwhPerKwp).toArray();
        return new PricedYields(mounting -> yields[mounting.ordinal()], economics);
    }

    @Override
    public double yieldKwh(Mounting mounting) {
        return kwhPerKwp.applyAsDouble(mounting);
    }
}
