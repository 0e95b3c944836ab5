package org.tiltmap.core.scenario;

import static org.tiltmap.core.scenario.KeyGroup.MONEY;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tiltmap.core.economics.finance.AvoidedCarbon;
import org.tiltmap.core.economics.finance.Economics;
import org.tiltmap.core.economics.finance.Financing;
import org.tiltmap.core.economics.finance.Investment;
import org.tiltmap.core.economics.finance.SelfUse;
import org.tiltmap.core.economics.siting.LandUse;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;

/** The scenario keys that turn energy into money and carbon, in the order in which they are printed. */
public final class MoneyKeys {
    static final KeyList KEYS = new KeyList();

    private static final Map<Mounting, Key<Double>> CAPEXES = Mounting.each(
            Mounting.ALL,
            each -> KEYS.key(MONEY, "finance.capex" + each.suffix, "capital cost of a " + each.adjective + " plant")
                    .money(each.defaultCapexPerKwp, "per kWp"));
    private static final Map<Mounting, Key<Double>> OPEXES = Mounting.each(
            Mounting.ALL,
            each -> KEYS.key(MONEY, "finance.opex" + each.suffix, "O&M cost of a " + each.adjective + " plant")
                    .money(each.defaultOpexPerKwpYear, "per kWp a year"));

    public static final Key<Double> CAPEX = capex(Mounting.FIXED);
    public static final Key<Double> OPEX = opex(Mounting.FIXED);
    public static final Key<Double> PRICE =
            KEYS.key(MONEY, "finance.price", "first-year price of energy").money(0.06, "per kWh");
    public static final Key<Double> ESCALATION = KEYS.key(MONEY, "finance.escalation", "escalation of the energy price")
            .number(0, -50, 100, "% a year");
    public static final Key<Double> INFLATION = KEYS.key(
                    MONEY, "finance.inflation", "inflation of the O&M cost, the rent and the inverter cost")
            .number(0, -50, 100, "% a year");
    public static final Key<Double> DISCOUNT =
            KEYS.key(MONEY, "finance.discount", "discount rate").number(6, -10, 100, "% a year");
    public static final Key<Integer> YEARS =
            KEYS.key(MONEY, "finance.years", "lifetime of the plant in years").whole(25, 1, 100);
    public static final Key<Double> DEGRADATION =
            KEYS.key(MONEY, "finance.degradation", "degradation of the yield").number(0.5, 0, 20, "% a year");
    public static final Key<Double> SUBSIDY = KEYS.key(
                    MONEY, "finance.subsidy", "share of the capital cost that a grant pays")
            .number(0, 0, 100, "%");
    public static final Key<Double> INVERTER_COST = KEYS.key(
                    MONEY, "finance.inverter_cost", "cost of replacing the inverter, at first-year prices")
            .money(0, "per kWp");
    public static final Key<Integer> INVERTER_YEAR = KEYS.key(
                    MONEY, "finance.inverter_year", "year in which the inverter is replaced")
            .whole(13, 1, 100);
    public static final Key<Double> TAX =
            KEYS.key(MONEY, "finance.tax", "income tax").number(0, 0, 90, "%");
    public static final Key<Integer> DEPRECIATION_YEARS = KEYS.key(
                    MONEY, "finance.depreciation_years", "years of straight-line depreciation for tax; 0 for none")
            .whole(20, 0, 100);
    public static final Key<Double> DEBT_SHARE = KEYS.key(
                    MONEY, "finance.debt_share", "borrowed share of the capital cost, net of the subsidy")
            .number(0, 0, 100, "%");
    public static final Key<Double> DEBT_RATE =
            KEYS.key(MONEY, "finance.debt_rate", "interest on the loan").number(5, 0, 100, "% a year");
    public static final Key<Integer> DEBT_YEARS =
            KEYS.key(MONEY, "finance.debt_years", "term of the loan in years").whole(18, 1, 100);
    public static final Key<Double> LAND_RENT = KEYS.key(
                    MONEY, "finance.land_rent", "rent of the plant's land, at first-year prices")
            .money(0, "per ha a year");
    public static final Key<Double> SELF_USE = KEYS.key(
                    MONEY, "finance.self_use", "share of the energy that the owner uses")
            .number(0, 0, 100, "%");
    public static final Key<Optional<Double>> RETAIL_PRICE = KEYS.key(
                    MONEY, "finance.retail_price", "first-year price of the energy that the owner need not buy")
            .optionalNumber(0, 1e9, "per kWh");
    public static final Key<String> CURRENCY = KEYS.key(
                    MONEY, "finance.currency", "label for money; nothing is converted")
            .text("USD", 16);
    public static final Key<Double> GRID_CARBON = KEYS.key(
                    MONEY, "carbon.grid", "carbon intensity of the displaced grid electricity")
            .numberOr("country", 0.53, 0, 2, "kg/kWh");
    public static final Key<Double> EMBODIED =
            KEYS.key(MONEY, "carbon.embodied", "embodied CO2 of the plant").number(1050, 0, 10_000, "kg/kWp");

    public static final Key<Optional<String>> LOCAL_PRICE = local("local.price", PRICE);
    public static final Key<Optional<String>> LOCAL_CAPEX = local("local.capex", CAPEX);
    public static final Key<Optional<String>> LOCAL_OPEX = local("local.opex", OPEX);
    public static final Key<Optional<String>> LOCAL_CARBON = local("local.carbon", GRID_CARBON);

    private MoneyKeys() {}

    public static Key<Double> capex(Mounting mounting) {
        return Objects.requireNonNull(CAPEXES.get(mounting));
    }

    public static Key<Double> opex(Mounting mounting) {
        return Objects.requireNonNull(OPEXES.get(mounting));
    }

    /** Whether a key keeps its default, and its local key does not replace it. */
    public static boolean isPlaceholder(Scenario scenario, Key<Double> key, Key<Optional<String>> local) {
        return scenario.isDefault(key) && scenario.get(local).isEmpty();
    }

    /** Whether each place takes its country's grid carbon. {@link #economics} then has NaN for it. */
    public static boolean carbonByCountry(Scenario scenario) {
        return scenario.get(GRID_CARBON).isNaN();
    }

    /** Whether a local key is set. */
    public static boolean variesByPlace(Scenario scenario) {
        return Stream.of(LOCAL_PRICE, LOCAL_CAPEX, LOCAL_OPEX, LOCAL_CARBON)
                .anyMatch(key -> scenario.get(key).isPresent());
    }

    /**
     * The prices and costs that keep their default although the currency is another, and that no local key replaces.
     */
    public static List<Key<Double>> leftInDollars(Scenario scenario) {
        Predicate<Key<?>> untouched = scenario::isDefault;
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
                scenario.get(INVERTER_YEAR),
                new Financing(
                        scenario.get(TAX),
                        scenario.get(DEPRECIATION_YEARS),
                        scenario.get(DEBT_SHARE),
                        scenario.get(DEBT_RATE),
                        scenario.get(DEBT_YEARS)),
                scenario.get(RETAIL_PRICE)
                        .map(retail -> new SelfUse(scenario.get(SELF_USE), retail))
                        .orElse(SelfUse.NONE));
        LandUse land = SitingKeys.landUse(scenario);
        return Economics.of(
                each -> new Investment(scenario.get(capex(each)), scenario.get(opex(each)), terms)
                        .renting(scenario.get(LAND_RENT) / land.kwpPerHa(each)),
                AvoidedCarbon.of(scenario.get(GRID_CARBON), scenario.get(EMBODIED), terms),
                scenario.get(SitingKeys.TRACKER_MAX_SLOPE).orElse(90.0));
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
        reviewFinancing(scenario, notices);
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

    private static void reviewFinancing(Scenario scenario, Notices notices) {
        Stream.of(TAX, DEBT_SHARE, SELF_USE).forEach(key -> scenario.warnIfFraction(key, 1, notices));
        scenario.warnIfFraction(DEBT_RATE, 0.3, notices);
        int years = scenario.get(YEARS);
        if (scenario.get(DEBT_SHARE) > 0 && scenario.get(DEBT_YEARS) > years) {
            notices.add("finance.debt_years is longer than the plant's life, so the loan is repaid in " + years
                    + " years.");
        }
        if (scenario.get(TAX) > 0 && scenario.get(DEPRECIATION_YEARS) >= years) {
            notices.add(
                    "finance.depreciation_years reaches past the plant's life, so part of the capital cost is never deducted.");
        }
        Map<Key<Double>, List<Key<?>>> served = new LinkedHashMap<>();
        served.put(TAX, List.of(DEPRECIATION_YEARS));
        served.put(DEBT_SHARE, List.of(DEBT_RATE, DEBT_YEARS));
        served.put(SELF_USE, List.of(RETAIL_PRICE));
        served.forEach((main, details) -> details.stream()
                .filter(key -> scenario.get(main) == 0 && !scenario.isDefault(key))
                .forEach(key -> notices.add(key.name() + " has no effect while " + main.name() + " is 0.")));
        if (scenario.get(SELF_USE) > 0 && scenario.get(RETAIL_PRICE).isEmpty()) {
            notices.add(Message.of(
                            "finance.self_use has no effect without a retail price: every kWh is valued at the selling price.")
                    .remedy("Set ", RETAIL_PRICE.term(), "."));
        }
    }

    private static Key<Optional<String>> local(String name, Key<Double> replaced) {
        return KEYS.key(MONEY, name, replaced.name() + " for each location")
                .file("a file (a raster) or a column of the regions or sites");
    }
}
