package org.tiltmap.layers.report;

import java.util.List;
import java.util.Locale;
import org.tiltmap.core.economics.finance.Fleet;
import org.tiltmap.core.scenario.Key;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.scenario.RoofKeys;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.simulation.roof.RoofSystem;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.compute.roofs.Cadastre;
import org.tiltmap.layers.compute.roofs.RoofTotals;

/** A cadastre's answer in sentences, for the terminal, the report and the window. */
public record RoofSummary(Scenario scenario, Cadastre cadastre) {
    /** The town's potential, and then its money. */
    public List<String> answer() {
        RoofTotals total = cadastre.total();
        String assessed = Words.count(total.assessed(), "building")
                + (total.assessed() < total.buildings() ? " on the surface model" : "");
        if (total.suitable() == 0) {
            return List.of("No modules fit on the " + assessed + ": their facets are too small or too shaded.");
        }
        Amounts amounts = Amounts.of(scenario);
        String potential = Text.format(
                "Modules fit on %s %s: %s, giving %s and avoiding %s of CO2 a year, if every roof can bear them.",
                total.suitable() < total.assessed()
                        ? Text.format("%,d of the", total.suitable())
                        : total.assessed() == 1 ? "the" : "all",
                assessed,
                Amounts.capacity(total.all()),
                Amounts.energy(total.all()),
                Amounts.co2(total.all()));
        String paying = total.paying() == 0
                ? "none of them pays"
                : total.paying() == total.suitable()
                        ? "all of them pay, with a net present value of "
                                + amounts.money(total.paid().npv())
                        : Text.format(
                                "%,d of them %s: %s, with a net present value of %s",
                                total.paying(),
                                total.paying() == 1 ? "pays" : "pay",
                                Amounts.capacity(total.paid()),
                                amounts.money(total.paid().npv()));
        return List.of(
                potential,
                "Together they cost " + amounts.money(total.all().capex()) + ". At " + prices() + ", " + paying + ".");
    }

    /** One building's system, in one line. */
    public String line(RoofSystem system) {
        Fleet fleet = system.fleet();
        return Amounts.capacity(fleet) + ", " + Amounts.number(system.kwhPerYear()) + " kWh a year, NPV "
                + Amounts.of(scenario).money(fleet.npv()) + ", "
                + system.rating().title.toLowerCase(Locale.ROOT);
    }

    private String prices() {
        List<Key<?>> placeholders = RoofKeys.placeholders(scenario);
        String perKwh = Amounts.of(scenario).perKwh();
        String selling = scenario.get(MoneyKeys.LOCAL_PRICE).isPresent()
                ? "local prices for what is sold"
                : scenario.text(MoneyKeys.PRICE) + " " + perKwh + " sold";
        String saved = scenario.get(MoneyKeys.RETAIL_PRICE)
                .map(retail -> " and " + Text.number(retail) + " " + perKwh + " saved")
                .orElse("");
        boolean ownPrices = !placeholders.contains(MoneyKeys.PRICE) && !placeholders.contains(MoneyKeys.RETAIL_PRICE);
        return selling
                + saved
                + (placeholders.isEmpty()
                        ? ""
                        : ownPrices
                                ? ", with placeholders among the costs"
                                : ", with placeholders among the prices and costs");
    }
}
