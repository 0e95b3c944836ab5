package org.tiltmap.layers.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tiltmap.core.economics.finance.Fleet;
import org.tiltmap.core.economics.siting.MountingChoice;
import org.tiltmap.core.economics.siting.PlanTarget;
import org.tiltmap.core.economics.siting.Uncertainty;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.scenario.PlanKeys;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.compute.plants.Plan;
import org.tiltmap.layers.compute.plants.Plant;
import org.tiltmap.layers.render.html.Html;

/** The opening of a plan's report: where, built how, at what cost, and how sure that is. */
public final class PlanSummary {
    /** How many plants are described where there is no target. */
    private static final int LEADING = 10;

    private static final int MAX_NAMED = 4;

    private final Scenario scenario;
    private final Plan plan;

    private final List<Plant> plants;
    private final Fleet fleet;
    private final MoneyWords money;
    private final Amounts amounts;

    public PlanSummary(Scenario scenario, Plan plan) {
        this.scenario = scenario;
        this.plan = plan;
        this.plants = described(plan);
        this.fleet = Plant.fleetOf(plants, plan.economics());
        this.money = new MoneyWords(scenario);
        this.amounts = Amounts.of(scenario);
    }

    /** The chosen plants or, if there are none, the cheapest few. */
    static List<Plant> described(Plan plan) {
        return plan.chosen().isEmpty() ? plan.plants().stream().limit(LEADING).toList() : plan.chosen();
    }

    /** @param warning stands under the headline */
    Html html(Uncertainty uncertainty, Html warning) {
        Html lead = Html.join(Html.lead(Html.strong(verdict()), Html.text(" " + totals())), warning);
        return plants.isEmpty()
                ? lead
                : Html.join(
                        lead,
                        Html.cards(cards()),
                        labelled("Built how.", builtHow()),
                        labelled("Cost.", cost()),
                        labelled("Does it pay?", paying()),
                        labelled("How sure?", certainty(uncertainty)));
    }

    /** Whether the target is met, in one sentence. */
    public String verdict() {
        PlanTarget target = plan.target();
        if (target == null) {
            return plants.isEmpty() ? "No plant fits." : "No target was given, so no plant is chosen.";
        }
        String aim = "the target of " + target.inWords();
        return switch (plan.outcome()) {
            case MET, NO_TARGET -> Text.capitalised(aim) + " fits on the land that the given rules leave.";
            case TOO_LITTLE_LAND ->
                "The land cannot meet " + aim + (plan.hasSearchZones() ? " with one plant in each cell." : ".");
            case REGION_LIMIT ->
                Text.capitalised(aim) + " cannot be met with at most " + scenario.text(PlanKeys.REGION_MAX)
                        + " MWp in a region.";
            case TOO_FEW_LISTED -> Text.capitalised(aim) + " takes more plants than can be listed.";
        };
    }

    /** What would be built and where, or why nothing can be. */
    public String totals() {
        if (plants.isEmpty()) {
            return plan.supply().beyondReach() > 0
                    ? "The land that would do lies more than " + scenario.text(PlanKeys.MAX_DISTANCE)
                            + " km from the grid."
                    : plan.supply().plants() > 0
                            ? "No plant is listed."
                            : "The rules leave no piece of land of at least " + scenario.text(PlanKeys.MIN_AREA)
                                    + " ha that is " + scenario.text(PlanKeys.MIN_WIDTH) + " m wide.";
        }
        PlanTarget target = plan.target();
        if (target == null || plan.chosen().isEmpty()) {
            return (plants.size() == 1
                            ? "The cheapest plant has "
                            : "The " + plants.size() + " cheapest plants each have ")
                    + Words.range(plants.stream().mapToDouble(Plant::mwp), Amounts::number) + " MWp, with "
                    + Words.range(plants.stream().mapToDouble(Plant::gwhPerYear), Amounts::number)
                    + " GWh in the first year." + where();
        }
        String lacking = target.measure() == PlanTarget.Measure.CAPACITY
                ? Amounts.capacity(plan.shortfall())
                : Amounts.energy(plan.shortfall()) + " a year";
        return Words.count(plants.size(), "plant") + " on "
                + Amounts.area(plants.stream()
                        .mapToDouble(plant -> plant.site().areaHa())
                        .sum()) + " would have " + Amounts.capacity(fleet) + ", and give " + Amounts.energy(fleet)
                + " in the first year." + where() + (plan.shortfall() > 0 ? " The shortfall is " + lacking + "." : "");
    }

    private String where() {
        Map<String, Double> mwp = plants.stream()
                .filter(plant -> !plant.region().isEmpty())
                .collect(
                        Collectors.groupingBy(Plant::region, LinkedHashMap::new, Collectors.summingDouble(Plant::mwp)));
        List<String> regions = mwp.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .map(each -> each.getKey()
                        + (mwp.size() > 1 && !plan.chosen().isEmpty()
                                ? " (" + Amounts.capacity(each.getValue()) + ")"
                                : ""))
                .toList();
        return regions.isEmpty()
                ? ""
                : (plan.hasSearchZones()
                                ? " Sites would be sought in "
                                : plants.size() == 1 ? " It lies in " : " They lie in ")
                        + Words.list(regions, MAX_NAMED) + ".";
    }

    private List<Html> cards() {
        List<Html> cards = new ArrayList<>();
        cards.add(
                plan.chosen().isEmpty()
                        ? Html.card(Amounts.number(fleet.yieldKwh()), "kWh/kWp", "in the first year")
                        : card(Amounts.energy(fleet), "in the first year"));
        List<Plant> fixed = with(Mounting.FIXED);
        if (hasTilt()) {
            cards.add(Html.card(
                    tilts(fixed.isEmpty() ? plants : fixed),
                    "degrees",
                    Words.tilt(scenario) + (fixed.isEmpty() ? ", if fixed rows were built" : " of the fixed rows")));
        }
        cards.add(card(
                amounts.price(fleet.lcoe()),
                "cost of energy, " + money.atCosts() + (plan.gridCounted() ? "" : ", without connection")));
        return cards;
    }

    /** Only if a plant is listed. */
    public String builtHow() {
        List<String> kinds = Mounting.ALL.stream()
                .filter(each -> !with(each).isEmpty())
                .map(each -> (with(each).size() == plants.size()
                                ? (plants.size() == 1 ? "it" : "all")
                                : Text.format("%,d", with(each).size()))
                        + (with(each).size() == 1 ? " has " : " have ")
                        + (each.isTracker()
                                ? each.plural()
                                : "fixed rows"
                                        + (hasTilt()
                                                ? " at the " + Words.tilt(scenario) + " of " + tilts(with(each))
                                                        + " degrees"
                                                : "")))
                .toList();
        boolean tracking = with(Mounting.FIXED).size() < plants.size();
        return Text.capitalised(Words.list(kinds)) + "."
                + (tracking ? " Trackers follow the sun, and have no one tilt." : "")
                + (scenario.get(PlanKeys.MOUNTING).equals(MountingChoice.BEST)
                        ? " Each plant has the cheapest mounting that its slope allows."
                        : " The mounting was given.");
    }

    /** Only if a plant is listed. */
    public String cost() {
        String connection = !plan.gridCounted() ? "" : " This includes " + money.connection() + ".";
        String capital = plan.chosen().isEmpty()
                ? ""
                : ", building costs " + amounts.money(fleet.capex())
                        + (scenario.get(MoneyKeys.SUBSIDY) > 0 ? " before the subsidy" : "");
        return "With " + money.costs(plants.stream().map(Plant::mounting).toList()) + capital
                + (capital.isEmpty() ? ", the" : ", and the") + " energy costs "
                + Words.range(plants.stream().mapToDouble(Plant::lcoe), Amounts::number) + " " + amounts.perKwh() + "."
                + connection;
    }

    /** Only if a plant is listed. */
    public String paying() {
        long losing = plants.stream().filter(plant -> plant.npv() <= 0).count();
        String start = "At " + money.price() + ", ";
        String even = Double.isNaN(fleet.breakEvenPrice())
                ? ""
                : (plants.size() == 1 ? " It breaks" : " Together they break") + " even at "
                        + amounts.price(fleet.breakEvenPrice()) + ".";
        if (losing == plants.size()) {
            return start + (plants.size() == 1 ? "the plant loses" : "every one of them loses")
                    + " money. Being the cheapest is then no recommendation." + even;
        }
        String payback = Double.isNaN(fleet.paybackYears())
                ? " is never repaid"
                : " is repaid in " + Words.payback(fleet.paybackYears()) + " years, before discounting";
        return start
                + money.outlay()
                + payback
                + (losing > 0
                        ? Text.format(
                                ", but %,d of the %,d plants lose money after discounting.", losing, plants.size())
                        : ".")
                + even;
    }

    private String certainty(Uncertainty uncertainty) {
        if (!uncertainty.isKnown()) {
            return "The error of the climate data is not known, so the order of the plants is not settled.";
        }
        String error = Text.format(
                "The energy, and so its cost, is uncertain by about %.0f %% (one standard error). Prices and costs add to that.",
                Math.max(1, uncertainty.lifePercent()));
        double dearest = plan.chosen().isEmpty()
                ? plants.get(0).lcoe()
                : plants.stream().mapToDouble(Plant::lcoe).max().orElseThrow();
        long near = plan.plants().stream()
                .filter(plant -> !plant.chosen()
                        && plant.rank() > 1
                        && plant.lcoe() < dearest * (1 + uncertainty.lifePercent() / 100))
                .count();
        boolean unlisted = plan.supply().plants() > plan.plants().size()
                && plan.plants().get(plan.plants().size() - 1).lcoe() < dearest * (1 + uncertainty.lifePercent() / 100);
        return error
                + (near == 0
                        ? ""
                        : " The choice of sites is not settled: " + (unlisted ? "at least " : "")
                                + Words.count(near, "other") + (near == 1 ? " comes" : " come")
                                + " within that margin of "
                                + (plan.chosen().isEmpty() ? "the cheapest plant." : "the dearest chosen plant."));
    }

    private boolean hasTilt() {
        return plants.stream().anyMatch(plant -> !Double.isNaN(plant.site().tiltDeg()));
    }

    private List<Plant> with(Mounting mounting) {
        return plants.stream().filter(plant -> plant.mounting() == mounting).toList();
    }

    private static String tilts(List<Plant> some) {
        return Words.range(some.stream().mapToDouble(plant -> plant.site().tiltDeg()), Words::whole);
    }

    private static Html labelled(String label, String text) {
        return Html.paragraph(Html.strong(label), Html.text(" " + text));
    }

    private static Html card(String amount, String meaning) {
        int space = amount.indexOf(' ');
        return Html.card(amount.substring(0, space), amount.substring(space + 1), meaning);
    }
}
