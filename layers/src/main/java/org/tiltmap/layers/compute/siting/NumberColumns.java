package org.tiltmap.layers.compute.siting;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.format.table.Cell;
import org.tiltmap.layers.format.table.Column;
import org.tiltmap.layers.format.table.Table;

/** Numeric columns, each defined by its name and a function from a row's subject to its value. */
public final class NumberColumns<T> {
    private static final MathContext DIGITS = new MathContext(6);

    private final List<T> subjects;
    private final List<Column> columns = new ArrayList<>();
    private final List<ToDoubleFunction<T>> values = new ArrayList<>();

    NumberColumns(List<T> subjects) {
        this.subjects = subjects;
    }

    NumberColumns<T> real(String name, ToDoubleFunction<T> value) {
        columns.add(new Column(name, Column.Type.REAL));
        values.add(value);
        return this;
    }

    NumberColumns<T> integer(String name, ToDoubleFunction<T> value) {
        columns.add(new Column(name, Column.Type.INTEGER));
        values.add(value);
        return this;
    }

    public List<Column> columns() {
        return List.copyOf(columns);
    }

    public List<List<Cell>> rows() {
        return subjects.stream()
                .map(subject -> IntStream.range(0, columns.size())
                        .mapToObj(i -> cell(columns.get(i), values.get(i).applyAsDouble(subject)))
                        .toList())
                .toList();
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

    private static Cell cell(Column column, double value) {
        if (!Double.isFinite(value)) {
            return Cell.EMPTY;
        }
        return column.type() == Column.Type.INTEGER
                ? new Cell.Whole((long) value)
                : Cell.of(BigDecimal.valueOf(value).round(DIGITS).doubleValue());
    }
}
