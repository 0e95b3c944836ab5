package org.tiltmap.core.economics.finance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.tiltmap.core.support.Text;

/** The net present value of a kWp when one assumption turns out worse or better, and the others are unchanged. */
public record NpvSensitivity(String assumption, double worse, double better) {
    private static final int PERCENT = 20;
    private static final int POINTS = 2;
    private static final int YEARS = 5;

    /** The largest effect first. An irradiation error that is NaN is left out. */
    public static List<NpvSensitivity> of(Fleet fleet, double irradiationPercent) {
        Investment plant = fleet.mean();
        double kwh = fleet.yieldKwh();
        double capex = plant.capexPerKwp();
        double opex = plant.opexPerKwpYear();
        double price = plant.pricePerKwh();
        int years = plant.terms().years();
        double discount = plant.terms().discountPercent();
        String share = " \u00b1" + PERCENT + " %";
        Map<String, IntFunction<Investment>> changes = new LinkedHashMap<>();
        changes.put("Price" + share, sign -> plant.priced(capex, opex, moved(price, sign)));
        changes.put("Capital cost" + share, sign -> plant.priced(moved(capex, sign), opex, price));
        changes.put("Operating cost" + share, sign -> plant.priced(capex, moved(opex, sign), price));
        changes.put("Discount rate \u00b1" + POINTS + " points", sign -> plant.over(years, discount + sign * POINTS));
        changes.put(
                "Lifetime \u00b1" + YEARS + " years", sign -> plant.over(Math.max(1, years + sign * YEARS), discount));
        List<NpvSensitivity> all = new ArrayList<>();
        changes.forEach(
                (name, changed) -> all.add(of(name, sign -> changed.apply(sign).npv(kwh))));
        String irradiation = Text.format("Irradiation \u00b1%.1f %%", irradiationPercent);
        all.add(of(irradiation, sign -> plant.npv(kwh * (1 + sign * irradiationPercent / 100))));
        return all.stream()
                .filter(each -> !Double.isNaN(each.worse))
                .sorted(Comparator.comparingDouble(each -> each.worse - each.better))
                .toList();
    }

    private static NpvSensitivity of(String assumption, IntToDoubleFunction npvBySign) {
        double down = npvBySign.applyAsDouble(-1);
        double up = npvBySign.applyAsDouble(1);
        return new NpvSensitivity(assumption, Math.min(down, up), Math.max(down, up));
    }

    private static double moved(double value, int sign) {
        return value * (1 + sign * PERCENT / 100.0);
    }
}
