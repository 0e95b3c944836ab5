package org.tiltmap.layers.input.sites;

import java.util.List;
import java.util.stream.Stream;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.format.table.Cell;
import org.tiltmap.layers.format.table.Header;
import org.tiltmap.layers.format.table.Row;
import org.tiltmap.layers.format.table.SiteHeading;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.format.text.InputLimits;

/** Chooses the column for a heading when several may match. */
final class ColumnChoice {
    static final int NONE = -1;

    private ColumnChoice() {}

    /** The most explicit match, or NONE. Two equally good ones are refused. */
    static int of(Table table, SiteHeading heading, Notices notices) {
        List<String> names = table.names();
        List<Integer> matches = heading.in(names);
        if (matches.size() < 2) {
            return matches.isEmpty() ? NONE : matches.get(0);
        }
        String key = Header.of(names.get(matches.get(0))).key();
        List<Integer> best = matches.stream()
                .filter(column -> Header.of(names.get(column)).key().equals(key))
                .toList();
        List<Integer> chosen = best.size() == 1
                ? best
                : best.stream().filter(column -> names.get(column).equals(key)).toList();
        String all = InputLimits.excerpt(matches.stream().map(names::get).toList());
        if (chosen.size() != 1) {
            throw new BadInputException(table.source() + " has several " + Text.word(heading) + " columns: " + all
                    + ". Keep one, or rename the others.");
        }
        notices.add(table.source() + ": of the columns " + all + ", " + InputLimits.excerpt(names.get(chosen.get(0)))
                + " was used.");
        return chosen.get(0);
    }

    static Stream<Cell> cells(Table table, int column) {
        return table.rows().stream().map(row -> row.cells().get(column));
    }

    /** What messages call a column. */
    static String name(Table table, int column) {
        return InputLimits.excerpt(table.columns().get(column).name());
    }

    /** The start of a message about a cell. */
    static String describeCell(Table table, Row row, int column) {
        return describeCell(name(table, column), row.cells().get(column).text());
    }

    static String describeCell(String name, String text) {
        return name + " is " + (text.isEmpty() ? "empty" : "\"" + InputLimits.excerpt(text) + "\"");
    }
}
