package org.tiltmap.layers.input.sites;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.climate.Monthly;
import org.tiltmap.core.sun.Almanac;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.format.table.Cell;
import org.tiltmap.layers.format.table.Header;
import org.tiltmap.layers.format.table.MonthNames;
import org.tiltmap.layers.format.table.Numbers;
import org.tiltmap.layers.format.table.Row;
import org.tiltmap.layers.format.table.Table;

/** The twelve columns of one quantity, such as ghi_01 to ghi_12. */
final class MonthColumns {

    private final String prefix;
    private final String unit;
    private final int[] columns = new int[Almanac.MONTHS];
    private final boolean present;

    /**
     * @param starts the words with which the headers may start, Tiltmap's own prefix first
     * @param otherUnits words in a header that indicate a different unit
     */
    MonthColumns(Table table, String starts, String unit, String otherUnits, Notices notices) {
        List<String> prefixes = List.of(starts.split(" "));
        this.prefix = prefixes.get(0);
        this.unit = unit;
        List<Header> headers = table.names().stream().map(Header::of).toList();
        int[] months =
                headers.stream().mapToInt(header -> monthOf(header, prefixes)).toArray();
        List<String> missing = new ArrayList<>();
        for (int month = 0; month < columns.length; month++) {
            int number = month + 1;
            int[] found = IntStream.range(0, headers.size())
                    .filter(column -> months[column] == number)
                    .toArray();
            if (found.length == 0) {
                missing.add(name(month));
            } else if (found.length > 1) {
                throw new BadInputException(table.source() + " has several columns for " + name(month) + ". Keep one.");
            } else if (headers.get(found[0]).unitHas(otherUnits.split(" "))) {
                throw new BadInputException(table.source() + ": the column "
                        + ColumnChoice.name(table, found[0]) + " is not in " + unit
                        + ". Convert it and its header.");
            } else {
                columns[month] = found[0];
            }
        }
        present = missing.isEmpty();
        if (!present && missing.size() < columns.length) {
            throw new BadInputException(table.source() + " lacks " + String.join(", ", missing) + ". Give all twelve "
                    + prefix + " columns, or none.");
        }
        Stream<Header> alike = headers.stream().filter(header -> header.key().contains(prefix));
        if (!present && alike.count() >= columns.length) {
            notices.add(table.source() + ": its " + prefix + " columns are not used. If they are monthly means in "
                    + unit + ", name them " + name(0) + " to " + name(11) + ".");
        }
    }

    /** 1 to 12, or 0. */
    private static int monthOf(Header header, List<String> prefixes) {
        // In any other header, dec is the unit of decimal degrees.
        String key = header.key() + (header.unitHas("dec") ? "dec" : "");
        return prefixes.stream()
                .filter(key::startsWith)
                .map(start -> key.substring(start.length()))
                .mapToInt(rest -> rest.matches("0?[1-9]|1[0-2]") ? Integer.parseInt(rest) : MonthNames.numberOf(rest))
                .max()
                .orElse(0);
    }

    String name(int month) {
        return Text.format("%s_%02d", prefix, month + 1);
    }

    /** Null if the row leaves all twelve empty. */
    @Nullable
    Monthly read(Row row) {
        if (!present
                || Arrays.stream(columns)
                        .allMatch(column ->
                                Numbers.isMissing(row.cells().get(column).text()))) {
            return null;
        }
        return Monthly.each(month -> {
            Cell cell = row.cells().get(columns[month]);
            double value = cell.number();
            if (Double.isNaN(value)) {
                throw new BadInputException(ColumnChoice.describeCell(name(month), cell.text())
                        + ". Give all twelve months in " + unit + ", or leave all empty.");
            }
            return value;
        });
    }

    /** As {@link #read(Row)}, refusing values outside the range. */
    @Nullable
    Monthly read(Row row, double lowest, double highest) {
        Monthly values = read(row);
        for (int month = 0; values != null && month < Almanac.MONTHS; month++) {
            if (values.get(month) < lowest || values.get(month) > highest) {
                throw new BadInputException(name(month) + " is " + Text.number(values.get(month))
                        + ", which is not between " + Text.number(lowest) + " and " + Text.number(highest)
                        + ". Give monthly means in " + unit + ".");
            }
        }
        return values;
    }
}
