package org.tiltmap.layers.compute.siting;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.format.table.Cell;
import org.tiltmap.layers.format.table.Column;
import org.tiltmap.layers.format.table.Row;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.input.regions.Regions;

/** Columns of results, each defined by its name and a function from a row's subject to its value. */
public final class NumberColumns<T> {
    private static final MathContext DIGITS = new MathContext(6);

    private final List<T> subjects;
    private final List<Column> columns = new ArrayList<>();
    private final List<Function<T, Cell>> values = new ArrayList<>();

    public NumberColumns(List<T> subjects) {
        this.subjects = subjects;
    }

    public NumberColumns<T> text(String name, Function<T, String> value) {
        return add(name, Column.Type.TEXT, subject -> Cell.of(value.apply(subject)));
    }

    /** With six significant digits. */
    public NumberColumns<T> real(String name, ToDoubleFunction<T> value) {
        return number(
                name,
                Column.Type.REAL,
                value,
                each -> Cell.of(BigDecimal.valueOf(each).round(DIGITS).doubleValue()));
    }

    public NumberColumns<T> real(String name, int decimals, ToDoubleFunction<T> value) {
        double scale = Math.pow(10, decimals);
        return number(name, Column.Type.REAL, value, each -> Cell.of(Math.rint(each * scale) / scale + 0.0));
    }

    public NumberColumns<T> integer(String name, ToDoubleFunction<T> value) {
        return number(name, Column.Type.INTEGER, value, each -> new Cell.Whole((long) each));
    }

    public Table table(String source) {
        return table(source, subject -> null);
    }

    /** The regions' own columns and rows, with these after them. There is one subject for each region. */
    public Table addedTo(Regions regions, Notices notices) {
        Table given = regions.table();
        List<String> names = namesWithoutClashes(given, notices);
        List<Column> all = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            all.add(new Column(names.get(i), given.columns().get(i).type()));
        }
        all.addAll(columns);
        List<Row> rows = new ArrayList<>();
        for (List<Cell> added : rows()) {
            Row own = given.rows().get(rows.size());
            Geometry shape = regions.shapes().get(rows.size());
            List<Cell> cells =
                    Stream.concat(own.cells().stream(), added.stream()).toList();
            rows.add(new Row(own.number(), cells, shape.isEmpty() ? null : shape));
        }
        return new Table(given.source(), all, rows);
    }

    public Table table(String source, Function<T, @Nullable Geometry> geometry) {
        List<Row> rows = new ArrayList<>();
        subjects.forEach(subject -> rows.add(new Row(rows.size() + 1, cells(subject), geometry.apply(subject))));
        return new Table(source, columns, rows);
    }

    public List<Column> columns() {
        return List.copyOf(columns);
    }

    public List<List<Cell>> rows() {
        return subjects.stream().map(this::cells).toList();
    }

    /** The names for a user's columns in a table with these. A name that clashes gets a suffix, with a notice. */
    public List<String> namesWithoutClashes(Table table, Notices notices) {
        Set<String> ours = columns.stream().map(Column::name).collect(Collectors.toSet());
        Set<String> taken = table.names().stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        List<String> names = new ArrayList<>();
        List<String> changes = new ArrayList<>();
        for (String name : table.names()) {
            String kept = name;
            if (ours.contains(name.toLowerCase(Locale.ROOT))) {
                for (int n = 1; !taken.add(kept.toLowerCase(Locale.ROOT)); n++) {
                    String suffix = n == 1 ? "_in" : "_in" + n;
                    kept = name.substring(0, Math.min(name.length(), 10 - suffix.length())) + suffix;
                }
                changes.add(name + " is " + kept);
            }
            names.add(kept);
        }
        if (!changes.isEmpty()) {
            notices.add(
                    table.source() + " has columns with the names of results, so " + String.join(", ", changes) + ".");
        }
        return names;
    }

    private List<Cell> cells(T subject) {
        return values.stream().map(value -> value.apply(subject)).toList();
    }

    private NumberColumns<T> number(
            String name, Column.Type type, ToDoubleFunction<T> value, DoubleFunction<Cell> cell) {
        return add(name, type, subject -> {
            double number = value.applyAsDouble(subject);
            return Double.isFinite(number) ? cell.apply(number) : Cell.EMPTY;
        });
    }

    private NumberColumns<T> add(String name, Column.Type type, Function<T, Cell> value) {
        columns.add(new Column(name, type));
        values.add(value);
        return this;
    }
}
