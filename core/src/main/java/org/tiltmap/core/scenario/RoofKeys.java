package org.tiltmap.core.scenario;

import static org.tiltmap.core.scenario.KeyGroup.ROOFS;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tiltmap.core.roof.RoofRules;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;

/** The scenario keys that decide what is built on a roof, in the order in which they are printed. */
public final class RoofKeys {
    static final KeyList KEYS = new KeyList();

    public static final Key<Double> FLAT_SLOPE = KEYS.key(
                    ROOFS, "roof.flat_slope", "slope below which a facet is flat, and carries rows")
            .number(10, 0, 20, "degrees");
    public static final Key<Double> SETBACK = KEYS.key(
                    ROOFS, "roof.setback", "free margin along the edges and obstacles of a pitched facet")
            .number(0.3, 0, 10, "m");
    public static final Key<Double> FLAT_SETBACK = KEYS.key(
                    ROOFS, "roof.flat_setback", "free margin along the edges and obstacles of a flat facet")
            .number(1, 0, 10, "m");
    public static final Key<Double> MIN_AREA = KEYS.key(
                    ROOFS, "roof.min_area", "smallest piece of a facet that is used")
            .number(8, 0, 10_000, "m2");
    public static final Key<Double> MIN_IRRADIATION = KEYS.key(
                    ROOFS,
                    "roof.min_irradiation",
                    "least irradiation of a module, against that of the best unshaded plane")
            .number(70, 0, 100, "%");
    public static final Key<Double> PACKING = KEYS.key(
                    ROOFS, "roof.packing", "share of the usable area that whole modules or rows can fill")
            .number(90, 1, 100, "%");
    public static final Key<Double> ROW_TILT = KEYS.key(
                    ROOFS, "roof.row_tilt", "tilt of rows that face the equator on a flat roof")
            .number(15, 0, 60, "degrees");
    public static final Key<Double> ROW_GCR = KEYS.key(
                    ROOFS, "roof.row_gcr", "ground cover ratio of rows that face the equator")
            .number(0.6, 0.05, 1, "");
    public static final Key<Double> EAST_WEST_TILT = KEYS.key(
                    ROOFS, "roof.east_west_tilt", "tilt of east-west rows on a flat roof")
            .number(10, 0, 45, "degrees");
    public static final Key<Double> EAST_WEST_GCR = KEYS.key(
                    ROOFS, "roof.east_west_gcr", "ground cover ratio of east-west rows, both sides together")
            .number(0.85, 0.05, 1, "");
    public static final Key<Double> SYSTEM_COST = KEYS.key(
                    ROOFS, "roof.system_cost", "capital cost that does not grow with size, on top of finance.capex")
            .money(3000, "per building");
    public static final Key<Optional<String>> DEMAND = KEYS.key(
                    ROOFS,
                    "roof.demand",
                    "column of the buildings with their demand in kWh a year; none looks for one named demand")
            .nameOf("a column's name");

    private RoofKeys() {}

    public static RoofRules rules(Scenario scenario) {
        double efficiencyPercent = scenario.get(SitingKeys.EFFICIENCY)
                .orElseThrow(() ->
                        new BadInputException(Message.of("The capacity of a roof follows from the modules' efficiency.")
                                .remedy("Set ", SitingKeys.EFFICIENCY.term("21"), " or your module's.")));
        return new RoofRules(
                scenario.get(FLAT_SLOPE),
                scenario.get(SETBACK),
                scenario.get(FLAT_SETBACK),
                scenario.get(MIN_AREA),
                scenario.get(MIN_IRRADIATION) / 100,
                efficiencyPercent / 100 * scenario.get(PACKING) / 100,
                new RoofRules.Rows(scenario.get(ROW_TILT), scenario.get(ROW_GCR)),
                new RoofRules.Rows(scenario.get(EAST_WEST_TILT), scenario.get(EAST_WEST_GCR)));
    }

    /** The money that all buildings share. Each adds its own self-consumption, and roofs pay no rent for land. */
    public static Scenario selling(Scenario scenario) {
        return scenario.with(MoneyKeys.SELF_USE.name(), "0").with(MoneyKeys.LAND_RENT.name(), "0");
    }

    /** The prices and costs of a roof's system that are still the preset's or the default, both in USD. */
    public static List<Key<?>> placeholders(Scenario scenario) {
        Scenario preset = Preset.ROOF.scenario();
        return Stream.<Key<?>>of(MoneyKeys.PRICE, MoneyKeys.RETAIL_PRICE, MoneyKeys.CAPEX, SYSTEM_COST, MoneyKeys.OPEX)
                .filter(key -> scenario.text(key).equals(preset.text(key)))
                .filter(key -> !(key.equals(MoneyKeys.PRICE)
                        && scenario.get(MoneyKeys.LOCAL_PRICE).isPresent()))
                .filter(key -> !(key.equals(MoneyKeys.CAPEX)
                        && scenario.get(MoneyKeys.LOCAL_CAPEX).isPresent()))
                .filter(key -> !(key.equals(MoneyKeys.OPEX)
                        && scenario.get(MoneyKeys.LOCAL_OPEX).isPresent()))
                .toList();
    }

    /** Reports values that are allowed but probably not meant for roofs. */
    public static void review(Scenario scenario, Notices notices) {
        scenario.warnIfFraction(MIN_IRRADIATION, 1, notices);
        List<String> unused = Stream.of(
                        YieldKeys.TILT, YieldKeys.AZIMUTH, YieldKeys.GCR, YieldKeys.GROUND, MoneyKeys.LAND_RENT)
                .filter(key -> !scenario.isDefault(key))
                .map(Key::name)
                .toList();
        if (!unused.isEmpty()) {
            notices.add("Roofs do not use " + String.join(", ", unused)
                    + ". The keys that start with roof. set the rows on flat roofs.");
        }
        List<String> inDollars = placeholders(scenario).stream()
                .filter(key -> !MoneyKeys.leftInDollars(scenario).contains(key))
                .map(Key::name)
                .toList();
        if (!scenario.isDefault(MoneyKeys.CURRENCY) && !inDollars.isEmpty()) {
            notices.add("These are still the preset's, in USD: " + String.join(", ", inDollars)
                    + ". Give them in your currency.");
        }
    }
}
