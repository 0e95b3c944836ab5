package org.tiltmap.layers.catalogue;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.tiltmap.core.economics.finance.Investment;
import org.tiltmap.core.economics.finance.Returns;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.simulation.grid.LayerRequirement;

/** The layers of money and carbon, which follow from the yields alone, and those of siting. */
final class MoneyLayers {
    private static final String MONEY = "money/kWp";
    private static final String PRICE = "money/kWh";
    private static final Map<Layer, ToDoubleFunction<Returns>> FORMULAS = new LinkedHashMap<>();
    private static final Map<Layer, CashFlowRatio> RATIOS = new HashMap<>();

    static {
        fixed("co2", "kg/kWp/yr", "CO2 avoided in the first year", Ramp.CARBON, cell -> cell.co2Kg(Mounting.FIXED));
        fixed(
                "co2_life",
                "t/kWp",
                "CO2 avoided over the plant's life, net of making it",
                Ramp.CARBON,
                cell -> cell.economics().carbon().lifetimeTonnes(cell.yieldKwh(Mounting.FIXED)));
        fixed(
                "npv",
                MONEY,
                "Net present value of the best fixed plane",
                Ramp.ABOUT_ZERO,
                cell -> cell.npv(Mounting.FIXED));
        ratio(
                "breakeven",
                PRICE,
                "First-year price at which the best fixed plane breaks even",
                Ramp.COST,
                new CashFlowRatio(Mounting.FIXED, Investment::breakEvenPrice));
        tracked(
                "npv_1ax",
                MONEY,
                "Net present value on one axis",
                Ramp.ABOUT_ZERO,
                cell -> cell.npv(Mounting.ONE_AXIS));
        ratio(
                "even_1ax",
                PRICE,
                "Break-even price on one axis",
                Ramp.COST,
                new CashFlowRatio(Mounting.ONE_AXIS, Investment::breakEvenPrice));
        tracked(
                "npv_2ax",
                MONEY,
                "Net present value on two axes",
                Ramp.ABOUT_ZERO,
                cell -> cell.npv(Mounting.TWO_AXES));
        ratio(
                "even_2ax",
                PRICE,
                "Break-even price on two axes",
                Ramp.COST,
                new CashFlowRatio(Mounting.TWO_AXES, Investment::breakEvenPrice));
        ratio(
                "lcoe",
                PRICE,
                "Levelised cost of energy of the best fixed plane",
                Ramp.COST,
                new CashFlowRatio(Mounting.FIXED, Investment::lcoe));
        ratio(
                "irr",
                "%",
                "Internal rate of return of the best fixed plane",
                Ramp.ANGLE,
                new CashFlowRatio(Mounting.FIXED, Investment::irrPercent));
        ratio(
                "payback",
                "yr",
                "Undiscounted payback time of the best fixed plane",
                Ramp.COST,
                new CashFlowRatio(Mounting.FIXED, Investment::paybackYears));
        ToDoubleFunction<Returns> best = cell -> cell.bestMounting().code();
        FORMULAS.put(
                Layer.classes(
                        "best",
                        "Mounting with the highest net present value",
                        Mounting.values(),
                        best,
                        LayerRequirement.FIXED,
                        LayerRequirement.TRACKERS),
                best);
    }

    private MoneyLayers() {}

    static List<Layer> all() {
        List<Layer> layers = new ArrayList<>(FORMULAS.keySet());
        layers.add(siting("suitable", Layer.YES_OR_NO, "Passes every exclusion and limit", Ramp.CARBON));
        layers.add(siting("score", Layer.FRACTION, "Weighted siting score of suitable land", Ramp.ANGLE));
        return layers;
    }

    static Optional<ToDoubleFunction<Returns>> formula(Layer layer) {
        return Optional.ofNullable(FORMULAS.get(layer));
    }

    static Optional<CashFlowRatio> ratio(Layer layer) {
        return Optional.ofNullable(RATIOS.get(layer));
    }

    private static void ratio(String name, String unit, String description, Ramp ramp, CashFlowRatio ratio) {
        Layer layer = Layer.quantity(
                name,
                unit,
                description,
                ramp,
                ratio::of,
                ratio.mounting() == Mounting.FIXED ? LayerRequirement.FIXED : LayerRequirement.TRACKERS);
        FORMULAS.put(layer, ratio::of);
        RATIOS.put(layer, ratio);
    }

    private static void fixed(
            String name, String unit, String description, Ramp ramp, ToDoubleFunction<Returns> value) {
        FORMULAS.put(Layer.quantity(name, unit, description, ramp, value, LayerRequirement.FIXED), value);
    }

    private static void tracked(
            String name, String unit, String description, Ramp ramp, ToDoubleFunction<Returns> value) {
        FORMULAS.put(Layer.quantity(name, unit, description, ramp, value, LayerRequirement.TRACKERS), value);
    }

    private static Layer siting(String name, String unit, String description, Ramp ramp) {
        return new Layer(
                name,
                unit,
                description,
                ramp,
                EnumSet.of(LayerRequirement.CLIMATE, LayerRequirement.FIXED),
                new Formula.OfSiting(),
                List.of());
    }
}
