package org.tiltmap.layers.study.regression;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Setting;
import org.tiltmap.layers.format.table.BadRows;
import org.tiltmap.layers.format.table.Cell;
import org.tiltmap.layers.format.table.Header;
import org.tiltmap.layers.format.table.Row;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.format.text.InputLimits;

/**
 * Daily irradiation, in the user's own unit, over one year or several.
 *
 * @param days of the year, from 1
 */
public record DailySeries(String name, int[] days, double[] values) {
    private static final List<String> DAYS =
            List.of("date", "fecha", "doy", "dayofyear", "day", "jour", "dia", "n", "time");
    private static final List<String> IRRADIATION = List.of(("ghi radiation irradiation h allskysfcswdwn rayonnement"
                    + " rayonnementglobal irradiationglobale radiacion radiacionglobal irradiacion")
            .split(" "));

    /** @param column the irradiation column, or empty to find it by its header */
    public static DailySeries of(Table table, Optional<String> column, TableOptions options, Notices notices) {
        List<String> names = table.names();
        int day = first(table, DAYS, "date or day");
        if (!Header.find(names, List.of("month", "mo", "mois", "mes")).isEmpty()
                && Header.of(names.get(day)).key().matches("day|jour|dia")) {
            throw new BadInputException(
                    table.source() + " gives days of the month. Add a column date, like 2024-03-21.");
        }
        List<String> keys = column.map(name -> List.of(Header.of(name).key())).orElse(IRRADIATION);
        int irradiation =
                column.isEmpty() && names.size() == 2 ? 1 - day : first(table, keys, column.orElse("of irradiation"));
        DayNumbers calendar = new DayNumbers(table, day);
        BadRows bad = new BadRows(table.source());
        IntStream.Builder days = IntStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        for (Row row : table.rows()) {
            Cell when = row.cells().get(day);
            Cell value = row.cells().get(irradiation);
            String label = table.source() + " row " + row.number();
            if (calendar.of(when) < 1) {
                String typed = InputLimits.excerpt(when.text());
                bad.add(label, "\"" + typed + "\" is not a day. Give 1 to 366, or a date like 2024-03-21.");
            } else if (!(value.number() >= 0 && Double.isFinite(value.number()))) {
                String typed = InputLimits.excerpt(value.text());
                bad.add(label, names.get(irradiation) + " is \"" + typed + "\". Give a number that is not negative.");
            } else {
                days.add(calendar.of(when));
                values.add(value.number());
            }
        }
        DailySeries series = new DailySeries(
                names.get(irradiation), days.build().toArray(), values.build().toArray());
        bad.rejectOrReport(series.days.length, options, notices);
        return series;
    }

    private static int first(Table table, List<String> keys, String wanted) {
        return Header.find(table.names(), keys).stream()
                .findFirst()
                .orElseThrow(() -> new BadInputException(Message.of(table.source() + " has no column " + wanted
                                + ". Its columns are " + InputLimits.excerpt(table.names()) + ".")
                        .remedy("The column to fit can be named with ", Setting.TARGET, ".")));
    }
}
