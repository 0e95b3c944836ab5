package org.tiltmap.layers.study.tracker;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiltmap.core.strategy.tracker.HourlyTimeline;
import org.tiltmap.core.strategy.tracker.Strategy;
import org.tiltmap.core.strategy.tracker.StrategyResult;
import org.tiltmap.core.strategy.tracker.TrackerAngles;
import org.tiltmap.layers.format.table.Cell;
import org.tiltmap.layers.format.table.Column;
import org.tiltmap.layers.format.table.Row;
import org.tiltmap.layers.format.table.Table;

/** The tables of a comparison. */
final class TrackTables {
    static final String STRATEGIES = "strategies.csv";

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ssxxx", Locale.ROOT);

    private TrackTables() {}

    static Table strategies(List<List<Cell>> rows) {
        return table(
                STRATEGIES,
                List.of(
                        text("name"),
                        whole("case"),
                        text("strategy"),
                        real("yield"),
                        real("drive"),
                        real("net"),
                        whole("moves"),
                        real("npv"),
                        real("travel"),
                        whole("best"),
                        text("schedule")),
                rows);
    }

    static List<List<Cell>> strategyRows(TrackSiteResult site) {
        return site.results().stream()
                .map(result -> List.of(
                        Cell.of(site.name()),
                        new Cell.Whole(result.strategy().number()),
                        Cell.of(result.strategy().title()),
                        rounded(result.yieldKwh(), 3),
                        rounded(result.driveKwh(), 3),
                        rounded(result.netKwh(), 3),
                        new Cell.Whole(result.travel().moves()),
                        rounded(result.npv(), 2),
                        rounded(result.travel().degrees(), 0),
                        new Cell.Whole(result.strategy() == site.best().strategy() ? 1 : 0),
                        Cell.of(site.scheduleName(result.strategy()))))
                .toList();
    }

    /** A site that has no climate keeps its rows, without figures. */
    static List<List<Cell>> emptyRows(String name) {
        return Arrays.stream(Strategy.values())
                .map(strategy -> Stream.concat(
                                Stream.of(Cell.of(name), new Cell.Whole(strategy.number()), Cell.of(strategy.title())),
                                Collections.nCopies(8, Cell.EMPTY).stream())
                        .toList())
                .toList();
    }

    /** Tilt and azimuth say where the panel faces; rotation is the angle of the drive that follows the sun westward. */
    static Table schedule(TrackSiteResult site, StrategyResult result) {
        List<List<Cell>> rows = new ArrayList<>();
        for (int hour = 0; hour < HourlyTimeline.HOURS; hour++) {
            TrackerAngles angles = result.schedule().stances().get(hour);
            rows.add(List.of(
                    Cell.of(TIME.format(site.timeline().time(hour))),
                    rounded(Math.abs(angles.tiltDeg()), 2),
                    rounded(angles.azimuthDeg(site.place().latitudeDeg()), 2),
                    rounded(result.strategy() == Strategy.ONE_AXIS ? angles.tiltDeg() : angles.turnDeg(), 2)));
        }
        return table(
                site.scheduleName(result.strategy()),
                List.of(text("time"), real("tilt"), real("azimuth"), real("rotation")),
                rows);
    }

    private static Table table(String name, List<Column> columns, List<List<Cell>> rows) {
        return new Table(
                name,
                columns,
                IntStream.range(0, rows.size())
                        .mapToObj(i -> new Row(i + 1, rows.get(i), null))
                        .toList());
    }

    private static Cell rounded(double value, int decimals) {
        double scale = Math.pow(10, decimals);
        return Cell.of(Math.rint(value * scale) / scale + 0.0);
    }

    private static Column text(String name) {
        return new Column(name, Column.Type.TEXT);
    }

    private static Column whole(String name) {
        return new Column(name, Column.Type.INTEGER);
    }

    private static Column real(String name) {
        return new Column(name, Column.Type.REAL);
    }
}
