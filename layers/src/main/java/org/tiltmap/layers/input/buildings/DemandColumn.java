package org.tiltmap.layers.input.buildings;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.scenario.RoofKeys;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.format.table.BadRows;
import org.tiltmap.layers.format.table.Cell;
import org.tiltmap.layers.format.table.Header;
import org.tiltmap.layers.format.table.Numbers;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.format.text.InputLimits;

/** Reads the buildings' yearly demand for electricity. */
final class DemandColumn {
    private static final Pattern DEMAND =
            Pattern.compile("(annual|yearly)?(electricity|elec)?demand([km]wh?)?(yr|year|a)?");

    /** No building in use needs less in a year, so such figures are in another unit. */
    private static final double MIN_MEDIAN_KWH = 100;

    private DemandColumn() {}

    /** NaN for a row without a value, and for all if there is no such column. */
    static double[] kwh(Table table, Scenario scenario, Notices notices) {
        double[] kwh = new double[table.rows().size()];
        Arrays.fill(kwh, Double.NaN);
        OptionalInt found = find(table, scenario.get(RoofKeys.DEMAND));
        if (found.isEmpty()) {
            return kwh;
        }
        String heading = table.names().get(found.getAsInt());
        boolean inMwh = heading.toLowerCase(Locale.ROOT).contains("mw");
        BadRows bad = new BadRows(table.source());
        for (int i = 0; i < kwh.length; i++) {
            Cell cell = table.rows().get(i).cells().get(found.getAsInt());
            if (cell.number() >= 0) {
                kwh[i] = (inMwh ? 1000 : 1) * cell.number();
            } else if (!Numbers.isMissing(cell.text())) {
                bad.add(
                        table.source() + " row " + table.rows().get(i).number(),
                        heading + " is \"" + InputLimits.excerpt(cell.text())
                                + "\". Give a year's demand as a number of 0 or more, or leave it empty.");
            }
        }
        bad.rejectIfAny();
        double[] known = Arrays.stream(kwh).filter(each -> each > 0).sorted().toArray();
        long missing = Arrays.stream(kwh).filter(Double::isNaN).count();
        notices.add("Self-consumption follows from the column " + heading + " of " + table.source() + ", taken as "
                + (inMwh ? "MWh" : "kWh") + " a year."
                + (missing > 0
                        ? Text.format(" %,d of its rows have no value, and take finance.self_use.", missing)
                        : "")
                + (known.length > 0 && known[known.length / 2] < MIN_MEDIAN_KWH
                        ? " Most values are under 100, which is too little for a building: check their unit."
                        : ""));
        if (scenario.get(MoneyKeys.RETAIL_PRICE).isEmpty()) {
            notices.add(Message.of("Without a retail price, the demand changes no money.")
                    .remedy("Set ", MoneyKeys.RETAIL_PRICE.term(), "."));
        }
        return kwh;
    }

    private static OptionalInt find(Table table, Optional<String> named) {
        List<String> names = table.names();
        OptionalInt found = IntStream.range(0, names.size())
                .filter(column -> named.isPresent()
                        ? names.get(column).equalsIgnoreCase(named.get())
                        : DEMAND.matcher(Header.of(names.get(column)).key()).matches())
                .findFirst();
        if (found.isEmpty() && named.isPresent()) {
            throw new BadInputException(
                    Message.of(table.source() + " has no column " + named.get() + ". Its columns are " + names + ".")
                            .remedy("Choose one with ", RoofKeys.DEMAND.term(), "."));
        }
        return found;
    }
}
