package org.tiltmap.layers.study.tilt;

import java.time.LocalDate;
import java.time.Year;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tiltmap.core.pv.array.PlaneQuantity;
import org.tiltmap.core.strategy.tilt.TiltInterval;
import org.tiltmap.core.strategy.tilt.TiltPlan;
import org.tiltmap.core.strategy.tilt.TiltSchedule;
import org.tiltmap.core.strategy.tilt.TiltSchedules;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.format.table.Cell;
import org.tiltmap.layers.format.table.Column;
import org.tiltmap.layers.format.table.Row;
import org.tiltmap.layers.format.table.Table;

/** The plans of some sites as tables. */
public final class TiltTables {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("d MMM", Locale.ENGLISH);

    private TiltTables() {}

    /** A row for each site and plan. */
    public static Table plans(List<NamedResult<TiltSchedules>> sites, PlaneQuantity objective) {
        List<Row> rows = new ArrayList<>();
        for (NamedResult<TiltSchedules> site : sites) {
            for (TiltSchedule each : site.result().all()) {
                rows.add(row(
                        rows,
                        site,
                        each,
                        rounded(each.gathered()),
                        rounded(each.gainPercent(site.result().get(TiltPlan.FLAT))),
                        rounded(each.gainPercent(site.result().get(TiltPlan.FIXED)))));
            }
        }
        return table(rows, objective == PlaneQuantity.ENERGY ? "yield" : "poa", "gain_flat", "gain_fixed");
    }

    /** A row for each site, plan and setting. */
    public static Table settings(List<NamedResult<TiltSchedules>> sites) {
        List<Row> rows = new ArrayList<>();
        for (NamedResult<TiltSchedules> site : sites) {
            for (TiltSchedule each : site.result().all()) {
                for (TiltInterval setting : each.settings()) {
                    rows.add(row(
                            rows,
                            site,
                            each,
                            new Cell.Whole(setting.firstDay() + 1L),
                            new Cell.Whole(setting.days()),
                            rounded(setting.tiltDeg()),
                            rounded(site.result().azimuthDeg())));
                }
            }
        }
        return table(rows, "first_day", "days", "tilt", "azimuth");
    }

    /** Such as "57 from 28 Sep, 8 from 20 Mar", with degree signs; for a month's or a day's tilts, their range. */
    public static String inWords(TiltSchedule schedule) {
        List<TiltInterval> settings = schedule.settings();
        if (settings.size() == 1) {
            return degrees(settings.get(0).tiltDeg());
        }
        if (settings.size() > 4) {
            double[] sorted = settings.stream()
                    .mapToDouble(TiltInterval::tiltDeg)
                    .filter(Double::isFinite)
                    .sorted()
                    .toArray();
            return sorted.length == 0
                    ? degrees(Double.NaN)
                    : degrees(sorted[0]) + " to " + degrees(sorted[sorted.length - 1]);
        }
        return settings.stream()
                .sorted(Comparator.comparingInt(TiltInterval::firstDay))
                .map(each -> degrees(each.tiltDeg()) + " from "
                        + day(each.firstDay()).format(DATE))
                .collect(Collectors.joining(", "));
    }

    public static String unit(PlaneQuantity objective) {
        return objective == PlaneQuantity.ENERGY ? "kWh/kWp/yr" : "kWh/m2/yr";
    }

    static LocalDate day(int fromZero) {
        return Year.of(2022).atDay(fromZero + 1);
    }

    private static String degrees(double tiltDeg) {
        return Double.isNaN(tiltDeg) ? "any tilt" : Math.round(tiltDeg) + "\u00b0";
    }

    private static Row row(List<Row> before, NamedResult<TiltSchedules> site, TiltSchedule schedule, Cell... values) {
        Stream<Cell> keys = Stream.of(
                Cell.of(site.name()), new Cell.Whole(site.site().row().number()), Cell.of(Text.word(schedule.plan())));
        return new Row(
                before.size() + 1, Stream.concat(keys, Arrays.stream(values)).toList(), null);
    }

    private static Table table(List<Row> rows, String... values) {
        Stream<Column> keys = Stream.of(
                new Column("name", Column.Type.TEXT),
                new Column("row", Column.Type.INTEGER),
                new Column("plan", Column.Type.TEXT));
        return new Table(
                "tilts",
                Stream.concat(keys, Arrays.stream(values).map(name -> new Column(name, Column.Type.REAL)))
                        .toList(),
                rows);
    }

    private static Cell rounded(double value) {
        return Cell.of(Math.rint(100 * value) / 100 + 0.0);
    }
}
