package org.tiltmap.core.economics.finance;

import java.util.function.ToDoubleFunction;
import org.tiltmap.core.pv.array.Mounting;

/** A place's known yields, in kWh/kWp, at some prices. */
public record PricedYields(double fixedKwh, double oneAxisKwh, double twoAxesKwh, Economics economics)
        implements Returns {
    public static PricedYields of(ToDoubleFunction<Mounting> kwh, Economics economics) {
        return new PricedYields(
                kwh.applyAsDouble(Mounting.FIXED),
                kwh.applyAsDouble(Mounting.ONE_AXIS),
                kwh.applyAsDouble(Mounting.TWO_AXES),
                economics);
    }

    @Override
    public double yieldKwh(Mounting mounting) {
        return switch (mounting) {
            case FIXED -> fixedKwh;
            case ONE_AXIS -> oneAxisKwh;
            case TWO_AXES -> twoAxesKwh;
        };
    }
}
