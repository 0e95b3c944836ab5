package org.tiltmap.core.scenario;

import static org.tiltmap.core.scenario.KeyGroup.MONEY;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tiltmap.core.economics.finance.AvoidedCarbon;
import org.tiltmap.core.economics.finance.Economics;
import org.tiltmap.core.economics.finance.Investment;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.support.Notices;

/** The scenario keys that turn energy into money and carbon, in the order in which they are printed. */
public final class MoneyKeys {
    private static final List<Key<?>> ALL = new ArrayList<>();

    private static final Map<Mounting, Key<Double>> CAPEXES = Mounting.each(
            Mounting.ALL,
            each -> add(Key.money(
                    MONEY,
                    "finance.capex" + each.suffix,
                    each.defaultCapexPerKwp,
                    "per kWp",
                    "capital cost of a " + each.adjective + " plant")));
    private static final Map<Mounting, Key<Double>> OPEXES = Mounting.each(
            Mounting.ALL,
            each -> add(Key.money(
                    MONEY,
                    "finance.opex" + each.suffix,
                    each.defaultOpexPerKwpYear,
                    "per kWp a year",
                    "O&M cost of a " + each.adjective + " plant")));

    public static final Key<Double> CAPEX = capex(Mounting.FIXED);
    public static final Key<Double> OPEX = opex(Mounting.FIXED);
    public static final Key<Double> PRICE =
            add(Key.money(MONEY, "finance.price", 0.06, "per kWh", "first-year price of energy"));
    public static final Key<Double> ESCALATION =
            add(Key.number(MONEY, "finance.escalation", 0, -50, 100, "% a year", "escalation of the energy price"));
    public static final Key<Double> INFLATION = add(
            Key.number(MONEY, "finance.inflation", 0, -50, 100, "% a year", "inflation of the O&M and inverter costs"));
    public static final Key<Double> DISCOUNT =
            add(Key.number(MONEY, "finance.discount", 6, -10, 100, "% a year", "discount rate"));
    public static final Key<Integer> YEARS =
            add(Key.whole(MONEY, "finance.years", 25, 1, 100, "lifetime of the plant in years"));
    public static final Key<Double> DEGRADATION =
            add(Key.number(MONEY, "finance.degradation", 0.5, 0, 20, "% a year", "degradation of the yield"));
    public static final Key<Double> SUBSIDY =
            add(Key.number(MONEY, "finance.subsidy", 0, 0, 100, "%", "share of the capital cost that a grant pays"));
    public static final Key<Double> INVERTER_COST = add(Key.money(
            MONEY, "finance.inverter_cost", 0, "per kWp", "cost of replacing the inverter, at first-year prices"));
    public static final Key<Integer> INVERTER_YEAR =
            add(Key.whole(MONEY, "finance.inverter_year", 13, 1, 100, "year in which the inverter is replaced"));
    public static final Key<String> CURRENCY =
            add(Key.text(MONEY, "finance.currency", "USD", 16, "label for money; nothing is converted"));
    public static final Key<Double> GRID_CARBON = add(Key.number(
            MONEY, "carbon.grid", 0.53, 0, 2, "kg/kWh", "carbon intensity of the displaced grid electricity"));
    public static final Key<Double> EMBODIED =
            add(Key.number(MONEY, "carbon.embodied", 1050, 0, 10_000, "kg/kWp", "embodied CO2 of the plant"));

    public static final Key<Optional<String>> LOCAL_PRICE = add(local("local.price", PRICE));
    public static final Key<Optional<String>> LOCAL_CAPEX = add(local("local.capex", CAPEX));
    public static final Key<Optional<String>> LOCAL_OPEX = add(local("local.opex", OPEX));
    public static final Key<Optional<String>> LOCAL_CARBON = add(local("local.carbon", GRID_CARBON));

    private MoneyKeys() {}

    public static Key<Double> capex(Mounting mounting) {
        return Objects.requireNonNull(CAPEXES.get(mounting));
    }

    public static Key<Double> opex(Mounting mounting) {
        return Objects.requireNonNull(OPEXES.get(mounting));
    }

    public static boolean variesByPlace(Scenario scenario) {
        return Stream.of(LOCAL_PRICE, LOCAL_CAPEX, LOCAL_OPEX, LOCAL_CARBON)
                .anyMatch(key -> scenario.get(key).isPresent());
    }

    /**
     * The prices and costs that keep their default although the currency is another, and that no local key replaces.
     */
    public static List<Key<Double>> leftInDollars(Scenario scenario) {
        Predicate<Key<?>> untouched = key -> scenario.text(key).equals(key.defaultText());
        return Stream.of(
                        untouched.test(LOCAL_PRICE) ? Stream.of(PRICE) : Stream.<Key<Double>>empty(),
                        untouched.test(LOCAL_CAPEX) ? CAPEXES.values().stream() : Stream.<Key<Double>>empty(),
                        untouched.test(LOCAL_OPEX) ? OPEXES.values().stream() : Stream.<Key<Double>>empty())
                .flatMap(keys -> keys)
                .filter(key -> untouched.test(key) && !untouched.test(CURRENCY))
                .toList();
    }

    public static Economics economics(Scenario scenario) {
        Investment.Terms terms = new Investment.Terms(
                scenario.get(PRICE),
                scenario.get(DISCOUNT),
                scenario.get(YEARS),
                scenario.get(DEGRADATION),
                scenario.get(ESCALATION),
                scenario.get(INFLATION),
                scenario.get(SUBSIDY),
                scenario.get(INVERTER_COST),
                scenario.get(INVERTER_YEAR));
        return Economics.of(
                each -> new Investment(scenario.get(capex(each)), scenario.get(opex(each)), terms),
                AvoidedCarbon.of(scenario.get(GRID_CARBON), scenario.get(EMBODIED), terms));
    }

    static List<Key<?>> all() {
        return Collections.unmodifiableList(ALL);
    }

    static void review(Scenario scenario, Notices notices) {
        scenario.warnIfFraction(DISCOUNT, 0.3, notices);
        scenario.warnIfFraction(DEGRADATION, 0.03, notices);
        scenario.warnIfFraction(ESCALATION, 0.1, notices);
        scenario.warnIfFraction(INFLATION, 0.1, notices);
        scenario.warnIfFraction(SUBSIDY, 1, notices);
        scenario.warnIfFraction(SitingKeys.USABLE, 1, notices);
        if (scenario.get(INVERTER_COST) > 0 && scenario.get(INVERTER_YEAR) >= scenario.get(YEARS)) {
            notices.add(
                    "finance.inverter_year is not before the end of the plant's life, so no new inverter is paid for.");
        }
        List<Key<Double>> inDollars = leftInDollars(scenario);
        if (!inDollars.isEmpty()) {
            notices.add("finance.currency is only a label, and these still have their default in USD: "
                    + inDollars.stream().map(Key::name).collect(Collectors.joining(", "))
                    + ". Give them in your currency.");
        }
        if (CAPEXES.values().stream().anyMatch(key -> scenario.get(key) < scenario.get(CAPEX))) {
            notices.add(
                    "A tracker costs less than a fixed plant in this scenario, which favours it in `best`. Set these together: "
                            + CAPEXES.values().stream().map(Key::name).collect(Collectors.joining(", ")) + ".");
        }
    }

    private static Key<Optional<String>> local(String name, Key<Double> replaced) {
        return Key.file(
                MONEY, name, " (a raster) or a column of the regions or sites", replaced.name() + " for each location");
    }

    private static <T> Key<T> add(Key<T> key) {
        ALL.add(key);
        return key;
    }
}
