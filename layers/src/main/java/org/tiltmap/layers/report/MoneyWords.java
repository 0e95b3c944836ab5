package org.tiltmap.layers.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.scenario.Key;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.scenario.PlanKeys;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.store.Caveat;

/** A scenario's prices in words. A value that nobody has set is called a placeholder wherever it is used. */
public record MoneyWords(Scenario scenario) {
    /** Such as "the placeholder price of 0.06 USD/kWh". */
    public String price() {
        String selling = phrase(
                MoneyKeys.PRICE, MoneyKeys.LOCAL_PRICE, "price", amounts().perKwh());
        return usesOwnEnergy()
                ? selling + ", with " + scenario.text(MoneyKeys.SELF_USE) + " % of the energy used at "
                        + scenario.text(MoneyKeys.RETAIL_PRICE) + " "
                        + amounts().perKwh()
                : selling;
    }

    /** What a cost of energy rests on, for plants of some mountings. */
    public String costs(Collection<Mounting> mountings) {
        List<Mounting> built = Mounting.ALL.stream().filter(mountings::contains).toList();
        String capital;
        if (scenario.get(MoneyKeys.LOCAL_CAPEX).isPresent()) {
            capital = "local capital costs";
        } else if (built.size() == 1) {
            capital = phrase(
                    MoneyKeys.capex(built.get(0)),
                    MoneyKeys.LOCAL_CAPEX,
                    "capital cost",
                    amounts().perKwp());
        } else {
            capital = "capital costs of "
                    + Words.list(built.stream()
                            .map(each -> scenario.text(MoneyKeys.capex(each)) + " "
                                    + amounts().perKwp() + " (" + each.adjective
                                    + (scenario.isDefault(MoneyKeys.capex(each)) ? ", a placeholder)" : ")"))
                            .toList());
        }
        String subsidy =
                scenario.get(MoneyKeys.SUBSIDY) > 0 ? " less a " + scenario.text(MoneyKeys.SUBSIDY) + " % subsidy" : "";
        String loan = scenario.get(MoneyKeys.DEBT_SHARE) > 0
                ? ", a " + scenario.text(MoneyKeys.DEBT_SHARE) + " % loan at "
                        + (scenario.isDefault(MoneyKeys.DEBT_RATE) ? "a placeholder " : "")
                        + scenario.text(MoneyKeys.DEBT_RATE)
                        + " % interest"
                : "";
        return capital + subsidy + loan + " and " + (scenario.isDefault(MoneyKeys.DISCOUNT) ? "the placeholder" : "a")
                + " discount rate of " + scenario.text(MoneyKeys.DISCOUNT) + " %"
                + (scenario.get(MoneyKeys.TAX) > 0 ? ", with the tax due at " + price() : "");
    }

    String connection() {
        return "connection at " + Words.whole(scenario.get(PlanKeys.COST_PER_KM)) + " "
                + amounts().currency() + " a km and " + Words.whole(scenario.get(PlanKeys.COST_PER_MW)) + " "
                + amounts().currency() + " a MWp"
                + (scenario.isDefault(PlanKeys.COST_PER_KM) && scenario.isDefault(PlanKeys.COST_PER_MW)
                        ? " (placeholders)"
                        : scenario.isDefault(PlanKeys.COST_PER_KM) || scenario.isDefault(PlanKeys.COST_PER_MW)
                                ? " (one is a placeholder)"
                                : "");
    }

    String carbon() {
        return MoneyKeys.carbonByCountry(scenario)
                        && scenario.get(MoneyKeys.LOCAL_CARBON).isEmpty()
                ? "the mean grid emission of each place's country"
                : phrase(MoneyKeys.GRID_CARBON, MoneyKeys.LOCAL_CARBON, "grid emission", "kg of CO2 per kWh");
    }

    /** What is repaid in a payback time. */
    String outlay() {
        return scenario.get(MoneyKeys.DEBT_SHARE) > 0
                ? "the owner's share of the cost"
                : scenario.get(MoneyKeys.SUBSIDY) > 0 ? "the cost net of the subsidy" : "the cost";
    }

    /** A short note on a figure that rests on the costs. */
    public String atCosts() {
        long unset = Mounting.ALL.stream()
                .filter(each -> MoneyKeys.isPlaceholder(scenario, MoneyKeys.capex(each), MoneyKeys.LOCAL_CAPEX))
                .count();
        return unset == Mounting.ALL.size()
                ? "at placeholder costs"
                : unset > 0 || MoneyKeys.isPlaceholder(scenario, MoneyKeys.OPEX, MoneyKeys.LOCAL_OPEX)
                        ? "at costs that are partly placeholders"
                        : "at the given costs";
    }

    /** A sentence for each of tax, loan, rent and self-consumption that is switched on. */
    public List<String> financing() {
        List<String> terms = new ArrayList<>();
        if (scenario.get(MoneyKeys.TAX) > 0) {
            int years = scenario.get(MoneyKeys.DEPRECIATION_YEARS);
            terms.add("Profit is taxed at " + scenario.text(MoneyKeys.TAX) + " %, with "
                    + (years == 0 ? "no depreciation" : "straight-line depreciation over " + years + " years")
                    + ". A year's loss lowers the owner's other taxes.");
        }
        if (scenario.get(MoneyKeys.DEBT_SHARE) > 0) {
            terms.add(Text.format(
                    "A loan at %s %% over %d years pays %s %% of the net capital cost. Value, return and payback are those of the owner's share.",
                    scenario.text(MoneyKeys.DEBT_RATE),
                    Math.min(scenario.get(MoneyKeys.DEBT_YEARS), scenario.get(MoneyKeys.YEARS)),
                    scenario.text(MoneyKeys.DEBT_SHARE)));
        }
        if (scenario.get(MoneyKeys.LAND_RENT) > 0) {
            terms.add("Land is rented at " + scenario.text(MoneyKeys.LAND_RENT) + " "
                    + amounts().currency() + " a hectare a year.");
        }
        if (usesOwnEnergy()) {
            terms.add("The owner uses " + scenario.text(MoneyKeys.SELF_USE) + " % of the energy, which saves "
                    + scenario.text(MoneyKeys.RETAIL_PRICE) + " " + amounts().perKwh()
                    + ". The break-even price is that of the rest.");
        }
        return terms;
    }

    /** @param connected whether the grid connection is among the costs */
    List<String> assumptions(Collection<Mounting> mountings, boolean connected) {
        Amounts amounts = amounts();
        List<String> all = new ArrayList<>();
        all.add("Electricity sells at " + given(MoneyKeys.PRICE, MoneyKeys.LOCAL_PRICE, amounts.perKwh())
                + trend(MoneyKeys.ESCALATION) + ".");
        for (Mounting each : mountings) {
            all.add("A " + each.adjective + " plant costs "
                    + given(MoneyKeys.capex(each), MoneyKeys.LOCAL_CAPEX, amounts.perKwp()) + " to build, and "
                    + given(MoneyKeys.opex(each), MoneyKeys.LOCAL_OPEX, amounts.perKwp() + " a year") + " to run"
                    + trend(MoneyKeys.INFLATION) + ".");
        }
        all.addAll(terms());
        List<String> uncounted = Stream.of(
                        scenario.get(MoneyKeys.LAND_RENT) > 0 ? "" : "land",
                        connected ? "" : "grid connection",
                        scenario.get(MoneyKeys.TAX) > 0 ? "" : "tax",
                        "access roads",
                        "storage",
                        "dismantling")
                .filter(cost -> !cost.isEmpty())
                .toList();
        all.add("The costs of " + Words.list(uncounted)
                + " are not counted. Every kWh is taken to find a user, whatever the hour.");
        return all;
    }

    /** The subsidy, the life, the financing and the carbon. */
    List<String> terms() {
        Amounts amounts = amounts();
        List<String> all = new ArrayList<>();
        if (scenario.get(MoneyKeys.SUBSIDY) > 0) {
            all.add("A subsidy pays " + scenario.text(MoneyKeys.SUBSIDY) + " % of the capital cost.");
        }
        if (scenario.get(MoneyKeys.INVERTER_COST) > 0
                && scenario.get(MoneyKeys.INVERTER_YEAR) < scenario.get(MoneyKeys.YEARS)) {
            all.add("New inverters cost " + scenario.text(MoneyKeys.INVERTER_COST) + " " + amounts.perKwp()
                    + " in year " + scenario.text(MoneyKeys.INVERTER_YEAR) + ".");
        }
        all.add("A plant runs for " + scenario.text(MoneyKeys.YEARS) + " years, and its yield falls by "
                + scenario.text(MoneyKeys.DEGRADATION) + " % a year. Later money is discounted at "
                + scenario.text(MoneyKeys.DISCOUNT) + " % a year. Payback times are not discounted.");
        all.addAll(financing());
        all.add("Each kWh displaces " + given(MoneyKeys.GRID_CARBON, MoneyKeys.LOCAL_CARBON, "kg of CO2") + ".");
        return all;
    }

    /** Empty if the user has set the main prices. */
    public Optional<Caveat> placeholders() {
        List<String> unset = new ArrayList<>();
        if (MoneyKeys.isPlaceholder(scenario, MoneyKeys.PRICE, MoneyKeys.LOCAL_PRICE)) {
            unset.add(
                    "price " + scenario.text(MoneyKeys.PRICE) + " " + amounts().perKwh());
        }
        List<String> capexes = Mounting.ALL.stream()
                .filter(each -> MoneyKeys.isPlaceholder(scenario, MoneyKeys.capex(each), MoneyKeys.LOCAL_CAPEX))
                .map(each -> scenario.text(MoneyKeys.capex(each)) + " " + each.adjective)
                .toList();
        if (!capexes.isEmpty()) {
            unset.add("capital cost (" + String.join(", ", capexes) + ", in "
                    + amounts().perKwp() + ")");
        }
        if (MoneyKeys.isPlaceholder(scenario, MoneyKeys.OPEX, MoneyKeys.LOCAL_OPEX)) {
            unset.add("running cost " + scenario.text(MoneyKeys.OPEX) + " "
                    + amounts().perKwp() + " a year if fixed");
        }
        if (MoneyKeys.isPlaceholder(scenario, MoneyKeys.GRID_CARBON, MoneyKeys.LOCAL_CARBON)) {
            unset.add("grid CO2 " + scenario.text(MoneyKeys.GRID_CARBON) + " kg/kWh");
        }
        return unset.isEmpty()
                ? Optional.empty()
                : Optional.of(new Caveat(
                        Caveat.Kind.PLACEHOLDERS,
                        "Enter local figures for these placeholders before deciding: " + Words.list(unset) + "."));
    }

    private boolean usesOwnEnergy() {
        return scenario.get(MoneyKeys.SELF_USE) > 0
                && scenario.get(MoneyKeys.RETAIL_PRICE).isPresent();
    }

    String trend(Key<Double> key) {
        double percent = scenario.get(key);
        return percent == 0
                ? ""
                : (percent > 0 ? ", rising " : ", falling ") + Text.number(Math.abs(percent)) + " % a year";
    }

    private String phrase(Key<Double> key, Key<Optional<String>> local, String noun, String unit) {
        return scenario.get(local).isPresent()
                ? "local " + noun + "s"
                : (scenario.isDefault(key) ? "the placeholder " : "a ") + noun + " of " + scenario.text(key) + " "
                        + unit;
    }

    private String given(Key<Double> key, Key<Optional<String>> local, String unit) {
        return scenario.get(local)
                        .map(source ->
                                "what follows from " + Provenance.withoutFolders(source) + " at each place, or else ")
                        .orElse("")
                + (scenario.get(key).isNaN()
                        ? "the yearly mean CO2 of its country's grid. The notes below give each figure, its year and its source"
                        : scenario.text(key) + " " + unit)
                + (scenario.isDefault(key) ? " (a placeholder)" : "");
    }

    private Amounts amounts() {
        return Amounts.of(scenario);
    }
}
