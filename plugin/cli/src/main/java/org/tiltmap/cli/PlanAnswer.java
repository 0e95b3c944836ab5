package org.tiltmap.cli;

import java.nio.file.Path;
import java.util.Objects;
import org.tiltmap.core.economics.finance.Fleet;
import org.tiltmap.core.economics.siting.PlanTarget;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.scenario.PlanKeys;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.compute.plants.Plan;
import org.tiltmap.layers.compute.plants.Plant;
import org.tiltmap.layers.compute.plants.PlantSite;
import org.tiltmap.layers.report.Amounts;
import org.tiltmap.layers.report.Words;
import org.tiltmap.layers.run.RunResult;
import org.tiltmap.layers.run.SitingPipeline;

/** Prints a plan's answer on standard output. */
final class PlanAnswer {
    private static final int LEADERS = 5;

    private PlanAnswer() {}

    static void print(Terminal terminal, RunResult result, Scenario scenario, Path folder) {
        Plan plan = Objects.requireNonNull(result.plan());
        Amounts amounts = Amounts.of(scenario);
        String noun = plan.hasSearchZones() ? "search zone" : "plant";
        if (!result.hasTerrain()) {
            terminal.result(Words.LEVEL_GROUND);
        }
        terminal.result(headline(plan, noun, scenario));
        Fleet chosen = plan.chosenFleet();
        if (!chosen.isEmpty()) {
            terminal.result(Text.format(
                    "Chosen: %s with %s on %s ha, giving %s and avoiding %s of CO2 a year.",
                    counted(plan.chosen().size(), noun),
                    Amounts.capacity(chosen),
                    Amounts.number(plan.chosen().stream()
                            .mapToDouble(plant -> plant.site().areaHa())
                            .sum()),
                    Amounts.energy(chosen),
                    Amounts.co2(chosen)));
            terminal.result("Cost of energy " + amounts.price(chosen.mean().lcoe(chosen.yieldKwh())) + ", capital cost "
                    + amounts.money(chosen.capex())
                    + (plan.gridCounted()
                            ? ", both with connection to the grid"
                            : ", both without connection to the grid")
                    + (MoneyKeys.isPlaceholder(scenario, MoneyKeys.CAPEX, MoneyKeys.LOCAL_CAPEX)
                            ? " and at placeholder costs."
                            : "."));
            String price = scenario.get(MoneyKeys.LOCAL_PRICE).isPresent()
                    ? "local prices"
                    : (MoneyKeys.isPlaceholder(scenario, MoneyKeys.PRICE, MoneyKeys.LOCAL_PRICE)
                                    ? "a placeholder price of "
                                    : "a price of ")
                            + amounts.price(scenario.get(MoneyKeys.PRICE));
            terminal.result("At " + price + ", the NPV is " + amounts.money(chosen.npv())
                    + (chosen.npv() < 0 ? ": the plan loses money." : "."));
        }
        (chosen.isEmpty() ? plan.plants() : plan.chosen())
                .stream().limit(LEADERS).forEach(plant -> terminal.result(line(plant, amounts)));
        terminal.result("Wrote " + counted(plan.plants().size(), noun) + " of the "
                + Text.format("%,d", plan.supply().plants()) + " found to plants.csv, .shp and .gpkg.");
        terminal.result("Open the report: " + folder.resolve(SitingPipeline.REPORT));
    }

    private static String headline(Plan plan, String noun, Scenario scenario) {
        PlanTarget target = plan.target();
        if (target == null) {
            return plan.plants().isEmpty()
                    ? "No plant is listed."
                    : "There is no target, so nothing is chosen. The cheapest " + noun + "s"
                            + (plan.gridCounted() ? ":" : ", without connection to the grid:");
        }
        String unit = target.measure() == PlanTarget.Measure.CAPACITY ? " MWp" : " GWh a year";
        String missed =
                "The target of " + target.inWords() + " is missed by " + Amounts.number(plan.shortfall()) + unit;
        return switch (plan.outcome()) {
            case MET, NO_TARGET -> "The target of " + target.inWords() + " is met.";
            case TOO_LITTLE_LAND ->
                "The land cannot meet the target of " + target.inWords() + ": all its " + noun + "s together give "
                        + Amounts.number(target.counted(
                                plan.supply().mwp(), plan.supply().gwhPerYear())) + unit
                        + (plan.hasSearchZones() ? ", with one plant in each." : ".");
            case REGION_LIMIT ->
                missed + ", since no region may take more than " + scenario.text(PlanKeys.REGION_MAX) + " MWp.";
            case TOO_FEW_LISTED -> missed + ", since it takes more plants than a plan can list.";
        };
    }

    private static String line(Plant plant, Amounts amounts) {
        PlantSite site = plant.site();
        String where = (plant.region().isEmpty() ? "" : plant.region() + " ")
                + Text.format(
                        "(%.3f, %.3f)", site.place().latitudeDeg(), site.place().longitudeDeg());
        String tilt = Double.isNaN(site.tiltDeg())
                ? ""
                : Text.format(
                        plant.mounting().isTracker() ? " (best fixed tilt %.0f deg)" : " tilted %.0f deg",
                        site.tiltDeg());
        String grid = Double.isNaN(site.gridKm()) ? "" : Text.format(", %.1f km to the grid", site.gridKm());
        return Text.format(
                "  %d. %s: %s MWp of %s%s%s, %s",
                plant.rank(),
                where,
                Amounts.number(plant.mwp()),
                plant.mounting().plural(),
                tilt,
                grid,
                amounts.price(plant.lcoe()));
    }

    private static String counted(int count, String noun) {
        return Text.format("%,d %s%s", count, noun, count == 1 ? "" : "s");
    }
}
