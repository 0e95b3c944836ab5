package org.tiltmap.layers.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tiltmap.core.scenario.Key;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.scenario.Preset;
import org.tiltmap.core.scenario.RoofKeys;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.SitingKeys;
import org.tiltmap.core.scenario.YieldKeys;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.compute.roofs.Cadastre;

/** What a cadastre's figures rest on, in words. */
record RoofAssumptions(Scenario scenario, Cadastre cadastre) {
    List<String> all() {
        String currency = Amounts.of(scenario).currency();
        List<String> all = new ArrayList<>();
        all.add(
                "A kWp (kilowatt-peak) is the amount of modules that gives one kilowatt at an irradiance of 1000 W/m\u00b2. Modules are "
                        + text(SitingKeys.EFFICIENCY) + " % efficient, and fill " + text(RoofKeys.PACKING)
                        + " % of the usable area.");
        all.add("They keep " + text(RoofKeys.SETBACK) + " m from edges and obstacles, and "
                + text(RoofKeys.FLAT_SETBACK) + " m on a flat roof. Pieces under " + text(RoofKeys.MIN_AREA)
                + " m\u00b2 are not used.");
        all.add(Text.format(
                "Nor is any part that gets under %s %% of the irradiation of the best unshaded plane, which is about %,.0f kWh/m\u00b2 a year here.",
                text(RoofKeys.MIN_IRRADIATION), cadastre.bestPoaKwhM2()));
        all.add("Modules lie flush on facets of " + text(RoofKeys.FLAT_SLOPE)
                + " degrees or more. Flatter ones carry rows that shade each other: at " + text(RoofKeys.ROW_TILT)
                + " degrees toward the equator, or east-west at " + text(RoofKeys.EAST_WEST_TILT)
                + " degrees, whichever has the higher net present value.");
        all.add(
                "Dirt, wiring and other system losses take " + text(YieldKeys.LOSSES)
                        + " % of the energy. Shade costs only the irradiance that it takes, as with an optimiser on each module. Trees are opaque all year.");
        all.add("A system costs " + text(RoofKeys.SYSTEM_COST) + " " + currency + " and "
                + local(MoneyKeys.CAPEX, MoneyKeys.LOCAL_CAPEX) + " " + currency
                + " for each kWp, so small ones cost more for each kWp. Running it costs "
                + local(MoneyKeys.OPEX, MoneyKeys.LOCAL_OPEX) + " " + currency + " for each kWp a year"
                + new MoneyWords(scenario).trend(MoneyKeys.INFLATION) + ".");
        all.add("Electricity sells at " + local(MoneyKeys.PRICE, MoneyKeys.LOCAL_PRICE) + " " + currency + "/kWh"
                + new MoneyWords(scenario).trend(MoneyKeys.ESCALATION) + ". " + selfUse(currency));
        all.addAll(new MoneyWords(RoofKeys.selling(scenario)).terms());
        all.add(
                "Each building fills all of its usable area. A smaller system would use more of its own energy, and may pay where the full one does not.");
        return all;
    }

    /** The prices and costs that nobody has set. */
    List<String> placeholders() {
        Amounts amounts = Amounts.of(scenario);
        Map<Key<?>, String> phrases = Map.of(
                MoneyKeys.PRICE,
                "selling price %s " + amounts.perKwh(),
                MoneyKeys.RETAIL_PRICE,
                "retail price %s " + amounts.perKwh(),
                MoneyKeys.CAPEX,
                "capital cost %s " + amounts.perKwp(),
                RoofKeys.SYSTEM_COST,
                "fixed cost %s " + amounts.currency(),
                MoneyKeys.OPEX,
                "running cost %s " + amounts.perKwp() + " a year");
        List<String> all = new ArrayList<>(RoofKeys.placeholders(scenario).stream()
                .map(key -> phrases.getOrDefault(key, "").replaceFirst("%s", text(key)))
                .toList());
        if (!hasDemand()
                && text(MoneyKeys.SELF_USE).equals(Preset.ROOF.scenario().text(MoneyKeys.SELF_USE))) {
            all.add("self-consumption " + text(MoneyKeys.SELF_USE) + " %");
        }
        if (MoneyKeys.isPlaceholder(scenario, MoneyKeys.GRID_CARBON, MoneyKeys.LOCAL_CARBON)) {
            all.add("grid CO2 " + text(MoneyKeys.GRID_CARBON) + " kg/kWh");
        }
        return all;
    }

    private String selfUse(String currency) {
        if (scenario.get(MoneyKeys.RETAIL_PRICE).isEmpty()) {
            return "All of it is valued at that price.";
        }
        return "Each kWh that a building uses saves " + text(MoneyKeys.RETAIL_PRICE) + " " + currency + ". "
                + (hasDemand()
                        ? "Its share follows from the building's demand, by the relation for homes without a battery in the UK's SAP 10.2. Without a demand it is "
                        : "Whatever the size of the system, its share is ")
                + text(MoneyKeys.SELF_USE) + " %.";
    }

    private boolean hasDemand() {
        return Arrays.stream(cadastre.given().demandKwh()).anyMatch(kwh -> kwh >= 0);
    }

    private String local(Key<Double> key, Key<Optional<String>> local) {
        return scenario.get(local)
                        .map(source -> "what " + Provenance.withoutFolders(source) + " gives, or else ")
                        .orElse("")
                + text(key);
    }

    private String text(Key<?> key) {
        return scenario.text(key);
    }
}
