package org.tiltmap.layers.input.sites;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.terrain.HeightUnit;
import org.tiltmap.layers.format.table.Cell;
import org.tiltmap.layers.format.table.Header;
import org.tiltmap.layers.format.table.Numbers;
import org.tiltmap.layers.format.table.Row;
import org.tiltmap.layers.format.table.SiteHeading;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.format.text.InputLimits;

/** A table's heights above sea level, in metres. */
final class AltitudeColumn {

    private static final Pattern WITH_UNIT = Pattern.compile("(.*\\d) ?(\\p{L}+)\\.?");
    private static final Pattern PRIME = Pattern.compile("[(\\[]['′’][)\\]]");
    /** These could also be the height of a mast or a roof. */
    private static final Set<String> AMBIGUOUS_HEADERS = Set.of("altura", "height", "hauteur", "z");

    private static final List<String> UNIT_HEADERS = Stream.of("alt", "altitude", "elev", "elevation", "height", "z")
            .flatMap(start -> Stream.of(start + "unit", start + "units", start + "uom"))
            .toList();
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\.\\d{3}");
    /** A column of altitudes to the millimetre would not also hold whole numbers this large. */
    private static final double WHOLE_M = 20;

    private final int column;
    private final int unitColumn;
    private final boolean pointMayBeThousands;
    private final String name;
    private final double unitM;

    AltitudeColumn(Table table, Notices notices) {
        column = ColumnChoice.of(table, SiteHeading.ALTITUDE, notices);
        name = column < 0 ? "" : ColumnChoice.name(table, column);
        Header header = Header.of(name);
        unitColumn =
                Header.find(table.names(), UNIT_HEADERS).stream().findFirst().orElse(ColumnChoice.NONE);
        boolean feet = header.inFeet()
                || header.key().matches(".*(ft|feet)")
                || PRIME.matcher(name).find();
        unitM = feet
                ? HeightUnit.FT.metres()
                : header.unitHas("km")
                        ? 1000
                        : header.unitHas("cm") ? 0.01 : header.unitHas("yd", "yards") ? 3 * HeightUnit.FT.metres() : 1;
        pointMayBeThousands = column >= 0 && !header.unitHas("km") && pointMayBeThousands(table, notices);
        if (column >= 0 && unitColumn >= 0) {
            notices.add(
                    table.source() + ": the column " + name + " was read as heights above sea level, in the unit that "
                            + ColumnChoice.name(table, unitColumn) + " gives.");
        } else if (unitM != 1
                || AMBIGUOUS_HEADERS.contains(header.key())
                || !(header.unit().isEmpty() || header.inMetres())) {
            notices.add(table.source() + ": the column " + name + " was read as "
                    + (feet ? "feet" : unitM == 1 ? "metres" : header.unit()) + " above sea level.");
        }
    }

    /** Whether values like 1.096 occur among whole numbers such as 850. If not, the point is a decimal mark. */
    private boolean pointMayBeThousands(Table table, Notices notices) {
        List<Cell> cells = ColumnChoice.cells(table, column).toList();
        List<Cell> pointed = cells.stream()
                .filter(cell -> cell.text().contains(".") && !Numbers.isMissing(cell.text()))
                .toList();
        if (pointed.isEmpty()
                || !pointed.stream()
                        .allMatch(cell -> cell instanceof Cell.Text
                                && THOUSANDS.matcher(cell.text()).matches())) {
            return false;
        } else if (cells.stream().anyMatch(cell -> cell.number() >= WHOLE_M)) {
            return true;
        }
        notices.add(table.source() + ", column " + name + ": the point in "
                + pointed.get(0).text() + " was read as a decimal mark. If it separates thousands, remove it.");
        return false;
    }

    private double unitM(Row row) {
        String typed = unitColumn < 0 ? "" : row.cells().get(unitColumn).text();
        if (typed.isEmpty()) {
            return unitM;
        }
        Header unit = Header.of("alt (" + typed + ")");
        if (!unit.inFeet() && !unit.inMetres()) {
            throw new BadInputException(ColumnChoice.describeCell("the unit of " + name, typed) + ". Give m or ft.");
        }
        return unit.inFeet() ? HeightUnit.FT.metres() : 1;
    }

    OptionalDouble metres(Row row) {
        Cell cell = column < 0 ? Cell.EMPTY : row.cells().get(column);
        if (Numbers.isMissing(cell.text())) {
            return OptionalDouble.empty();
        } else if (pointMayBeThousands && THOUSANDS.matcher(cell.text()).matches()) {
            throw new BadInputException(ColumnChoice.describeCell(name, cell.text())
                    + ", which can be two numbers. Write " + cell.text().replace(".", "") + ", or " + cell.text()
                    + "0 if the point is a decimal mark.");
        }
        double metres = cell.number() * unitM(row);
        if (Double.isNaN(metres)) {
            Matcher parts = WITH_UNIT.matcher(Numbers.ascii(InputLimits.excerpt(cell.text())));
            if (parts.matches()) {
                Header unit = Header.of("alt " + parts.group(2));
                // Outside a numeric column nothing distinguishes 1.096 m from 1096 m.
                boolean ambiguous = THOUSANDS.matcher(parts.group(1)).matches();
                double suffixM = unit.inFeet() ? HeightUnit.FT.metres() : unit.inMetres() ? 1 : Double.NaN;
                metres = ambiguous ? Double.NaN : Numbers.parse(parts.group(1)) * suffixM;
            }
        }
        if (Double.isNaN(metres)) {
            throw new BadInputException(ColumnChoice.describeCell(name, cell.text())
                    + ". Give a plain number such as 1096, or leave it empty.");
        }
        return OptionalDouble.of(metres);
    }
}
