package org.tiltmap.layers.study.tracker;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.strategy.tracker.HourlyTimeline;
import org.tiltmap.core.strategy.tracker.Strategy;
import org.tiltmap.core.strategy.tracker.StrategyResult;
import org.tiltmap.core.strategy.tracker.TrackerAngles;
import org.tiltmap.layers.compute.siting.NumberColumns;
import org.tiltmap.layers.format.table.Row;
import org.tiltmap.layers.format.table.Table;

/** The tables of a comparison. */
final class TrackTables {
    static final String STRATEGIES = "strategies.csv";

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ssxxx", Locale.ROOT);

    private TrackTables() {}

    /** The rows of several sites as one table. */
    static Table strategies(List<Table> sites) {
        List<Row> rows = new ArrayList<>();
        sites.forEach(site -> site.rows().forEach(row -> rows.add(new Row(rows.size() + 1, row.cells(), null))));
        return new Table(STRATEGIES, sites.get(0).columns(), rows);
    }

    /** @param site null if it has no climate; it then keeps its rows, without figures */
    static Table strategies(String name, @Nullable TrackSiteResult site) {
        Function<ToDoubleFunction<StrategyResult>, ToDoubleFunction<Strategy>> of =
                value -> strategy -> site == null ? Double.NaN : value.applyAsDouble(site.of(strategy));
        return new NumberColumns<>(List.of(Strategy.values()))
                .text("name", strategy -> name)
                .integer("case", Strategy::number)
                .text("strategy", Strategy::title)
                .real("yield", 3, of.apply(StrategyResult::yieldKwh))
                .real("drive", 3, of.apply(StrategyResult::driveKwh))
                .real("net", 3, of.apply(StrategyResult::netKwh))
                .integer("moves", of.apply(result -> result.travel().moves()))
                .real("npv", 2, of.apply(StrategyResult::npv))
                .real("travel", 0, of.apply(result -> result.travel().degrees()))
                .integer(
                        "best",
                        strategy -> site == null
                                ? Double.NaN
                                : strategy == site.best().strategy() ? 1 : 0)
                .text("schedule", strategy -> site == null ? "" : site.scheduleName(strategy))
                .table(STRATEGIES);
    }

    /** Tilt and azimuth say where the panel faces; rotation is the angle of the drive that follows the sun westward. */
    static Table schedule(TrackSiteResult site, StrategyResult result) {
        double latitudeDeg = site.place().latitudeDeg();
        List<TrackerAngles> angles = result.schedule().angles();
        ToDoubleFunction<TrackerAngles> rotation =
                result.strategy() == Strategy.ONE_AXIS ? TrackerAngles::tiltDeg : TrackerAngles::turnDeg;
        List<Integer> hours = IntStream.range(0, HourlyTimeline.HOURS).boxed().toList();
        return new NumberColumns<>(hours)
                .text("time", hour -> TIME.format(site.timeline().time(hour)))
                .real("tilt", 2, hour -> Math.abs(angles.get(hour).tiltDeg()))
                .real("azimuth", 2, hour -> angles.get(hour).azimuthDeg(latitudeDeg))
                .real("rotation", 2, hour -> rotation.applyAsDouble(angles.get(hour)))
                .table(site.scheduleName(result.strategy()));
    }
}
