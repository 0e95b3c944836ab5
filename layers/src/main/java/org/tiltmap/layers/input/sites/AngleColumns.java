package org.tiltmap.layers.input.sites;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.format.table.Cell;
import org.tiltmap.layers.format.table.Header;
import org.tiltmap.layers.format.table.Numbers;
import org.tiltmap.layers.format.table.Row;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.input.sites.Angles.Angle;
import org.tiltmap.layers.input.sites.Angles.Axis;

/** A latitude or a longitude: one column, with any others that hold its minutes, seconds and hemisphere. */
final class AngleColumns {
    /** Under a merged header cell, only the first column has a name. */
    private static final String UNNAMED = "column\\d+";

    private static final List<String> PARTS = List.of("(m|mn|min|minut[eo]s?)", "(s|se[cg]|second[es]*|segundos?)");
    private static final String HEMISPHERE =
            "(n|s|e|w|ns|sn|ew|we|eo|oe|northsouth|eastwest|h|hem|hemi|hemisphere|hemisferio)";
    private static final String HEMISPHERE_OF_AXIS = "(dir|direction|ref|sign|card|cardinal|suffix|" + HEMISPHERE + ")";

    private final Table table;
    private final Notices notices;
    private final int column;
    private final Axis axis;
    private final Header header;
    /** Degrees first. */
    private final List<Integer> parts = new ArrayList<>();

    /** @param otherAxis the column of the other coordinate */
    AngleColumns(Table table, int column, int otherAxis, Axis axis, Notices notices) {
        this.table = table;
        this.notices = notices;
        this.column = column;
        this.axis = axis;
        header = Header.of(name(column));
        parts.add(column);
        for (String part : PARTS) {
            int last = parts.get(parts.size() - 1);
            OptionalInt next = IntStream.range(0, table.columns().size())
                    .filter(other -> letters(other).matches(ownName() + part)
                            || (other == last + 1
                                    && (letters(other).matches(part + "\\d?")
                                            || (isUnnamed(other) && isUnnamed(otherAxis + parts.size())))))
                    .filter(other -> !parts.contains(other))
                    .findFirst();
            // Beside decimal degrees or lat_max, lat_min is the minimum latitude.
            if (next.isEmpty()
                    || IntStream.range(0, table.columns().size())
                            .anyMatch(other -> letters(other).matches(ownName() + "max"))
                    || !mostCellsMatch(last, cell -> cell.text().matches("[-+]?\\d+([.,]0*)?\\D?"))
                    || !mostCellsMatch(
                            next.getAsInt(), cell -> Angles.parse(cell.text().replaceAll("\\D+$", "")) != null)) {
                break;
            }
            parts.add(next.getAsInt());
        }
        IntStream.range(0, table.columns().size())
                .filter(this::holdsHemispheres)
                .findFirst()
                .ifPresent(parts::add);
        if (parts.size() > 1) {
            notices.add(table.source() + ": the columns "
                    + parts.stream().map(this::name).collect(Collectors.joining(", ")) + " were read together as the "
                    + Text.word(axis) + ".");
        }
    }

    double degrees(Row row) {
        String text = parts.size() == 1 ? row.cells().get(column).text() : joined(row);
        Angle angle = Angles.parse(text);
        if (angle == null) {
            throw unreadable(
                    text, axis == Axis.LATITUDE ? "degrees, as in 36.75 or 36°45'N" : "degrees, as in -0.6 or 0°36'W");
        } else if (angle.axis() != null && angle.axis() != axis) {
            throw unreadable(text, "a " + Text.word(axis) + ", and check that the columns are not swapped");
        } else if (angle.axis() != null || header.unit().isEmpty()) {
            return angle.degrees();
        } else if (header.unitHas("rad", "radians")) {
            return Math.toDegrees(angle.degrees());
        } else if (header.unitHas("gr", "grade", "grades", "gon")) {
            throw unreadable(text, "degrees from Greenwich, not grades");
        } else if (header.unitHas("dms", "min", "mm", "mmss", "ddmm", "ddmmss") && text.matches("-?\\d+\\.[0-5]\\d*")) {
            throw unreadable(
                    text, "minutes with their mark, as in 36°45', or name columns of decimal degrees lat and lon");
        }
        boolean reversed = axis == Axis.LATITUDE
                ? header.unitHas("s", "south", "sud", "sur") && !header.unitHas("n", "north", "nord", "norte", "m")
                : header.unitHas("w", "west", "ouest", "oeste") && !header.unitHas("e", "east", "est", "este");
        if (reversed && angle.degrees() < 0) {
            throw unreadable(text, "either a sign or a hemisphere in the header, not both");
        } else if (reversed) {
            notices.add(table.source() + ": the column " + name(column) + " was read as degrees "
                    + (axis == Axis.LATITUDE ? "south." : "west."));
        }
        return reversed ? -angle.degrees() : angle.degrees();
    }

    /** An empty part becomes a question mark, so that seconds are not read as minutes, nor south as north. */
    private String joined(Row row) {
        return parts.stream()
                .map(row.cells()::get)
                .map(cell -> cell.isEmpty() ? "?" : cell.text())
                .collect(Collectors.joining(" "));
    }

    /** The header must match too, since S may be the direction of a roof, and N may mean no. */
    private boolean holdsHemispheres(int other) {
        boolean beside = other == column + parts.size() || other == column - 1;
        return letters(other).matches(HEMISPHERE + "|" + ownName() + HEMISPHERE_OF_AXIS + (beside ? "|" + UNNAMED : ""))
                && (beside || letters(other).length() > 1)
                && mostCellsMatch(other, cell -> {
                    Angle angle = Angles.parse("1 " + cell.text());
                    return angle != null
                            && angle.axis() == axis
                            && Character.isLetter(cell.text().charAt(0));
                });
    }

    /** A majority is enough, so that one typing error gives a bad row and does not hide the column. */
    private boolean mostCellsMatch(int other, Predicate<Cell> test) {
        List<Cell> cells = ColumnChoice.cells(table, other)
                .filter(cell -> !Numbers.isMissing(cell.text()))
                .toList();
        return !cells.isEmpty() && 2 * cells.stream().filter(test).count() >= cells.size();
    }

    private String ownName() {
        return axis == Axis.LATITUDE ? "(gps)?lat(itude?)?" : "(gps)?(lng|lon(g|gitude?)?)";
    }

    private boolean isUnnamed(int other) {
        return other < table.columns().size() && letters(other).matches(UNNAMED);
    }

    private String letters(int other) {
        Header whole = Header.of(name(other));
        return whole.key() + whole.unit().replace(" ", "");
    }

    private BadInputException unreadable(String text, String wanted) {
        return new BadInputException(ColumnChoice.describeCell(name(column), text) + ". Give " + wanted + ".");
    }

    private String name(int other) {
        return ColumnChoice.name(table, other);
    }
}
