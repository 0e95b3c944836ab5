package org.tiltmap.layers.input.sites;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Setting;
import org.tiltmap.core.support.Text;
import org.tiltmap.core.terrain.HeightUnit;
import org.tiltmap.layers.format.crs.AreaOfUse;
import org.tiltmap.layers.format.crs.Projections;
import org.tiltmap.layers.format.crs.Reprojection;
import org.tiltmap.layers.format.table.Header;
import org.tiltmap.layers.format.table.Row;
import org.tiltmap.layers.format.table.Table;

/** Eastings and northings. Swapped axes, a wrong unit or a wrong zone still give a position, so each is checked. */
final class ProjectedColumns {
    private static final double KM_M = 1000;
    private static final Pattern UTM_NAME = Pattern.compile("(?i)UTM.zone.(\\d\\d?)");
    private static final Pattern ZONE_CELL = Pattern.compile("(?i)(?:UTM)? ?(\\d\\d?) ?[A-Z]?");
    private static final List<String> ZONE_HEADERS =
            List.of("utmzone", "zoneutm", "zonautm", "utmzona", "huso", "husoutm", "fuseau");
    /** These could also be zones of a town plan. */
    private static final List<String> AMBIGUOUS_ZONE_HEADERS = List.of("zone", "zona");

    private static final int NEIGHBOURING_ZONES = 3;

    private final Table table;
    private final Notices notices;
    private final int x;
    private final int y;
    private final Reprojection reprojection;
    private final AreaOfUse area;
    private final double xScale;
    private final double yScale;
    /** Surveyors in many countries call the northing x. */
    private final boolean headedX;

    private final int utmZone;
    private final int zoneColumn;

    ProjectedColumns(Table table, int x, int y, String crs, Reprojection reprojection, Notices notices) {
        this.table = table;
        this.notices = notices;
        this.x = x;
        this.y = y;
        this.reprojection = reprojection;
        area = reprojection.area();
        CoordinateReferenceSystem system = Projections.parse(crs);
        xScale = scale(x, Projections.metresPerUnit(system));
        yScale = scale(y, Projections.metresPerUnit(system));
        headedX = Header.of(name(x)).key().contains("x");
        Matcher utm = UTM_NAME.matcher(area.crsName());
        utmZone = utm.find() ? Integer.parseInt(utm.group(1)) : 0;
        zoneColumn = utmZone == 0 ? ColumnChoice.NONE : findZones();
        if (headedX && Projections.listsNorthFirst(crs)) {
            notices.add(table.source() + ": " + name(x) + " was read as the easting and " + name(y)
                    + " as the northing, though " + area.crsName()
                    + " lists the northing first. If that is wrong, name the columns northing and easting.");
        }
    }

    /** The longitude and latitude. */
    Coordinate lonLat(Row row) {
        Coordinate at = new Coordinate(number(row, x) * xScale, number(row, y) * yScale);
        if (Reprojection.couldBeDegrees(new Envelope(at))) {
            throw looksLikeDegrees();
        } else if (zoneColumn >= 0 && zone(row, zoneColumn) != 0 && zone(row, zoneColumn) != utmZone) {
            throw new BadInputException(Message.of(typed(row, zoneColumn) + ", but the CRS is " + area.crsName()
                            + ". Give latitudes and longitudes.")
                    .remedy("Or give each zone a table of its own, with its ", Setting.CRS, "."));
        }
        Coordinate lonLat;
        try {
            lonLat = reprojection.toLonLat(at);
        } catch (BadInputException unprojectable) {
            throw liesInside(at.y, at.x) ? outside(row, "outside " + area.crsName(), true) : unprojectable;
        }
        // Coordinates in km are detectable only near the origin, where 1000 times their value is still in the area.
        if (Math.max(Math.abs(at.x), Math.abs(at.y)) < 20_000 && liesInside(KM_M * at.x, KM_M * at.y)) {
            throw new BadInputException(
                    typed(row, x) + " and " + typed(row, y)
                            + ", which look a thousand times too small. Remove any points between thousands, or put (km) in the headers.");
        } else if (area.isNear(lonLat)) {
            return lonLat;
        }
        boolean swapped = liesInside(at.y, at.x);
        if (area.isFar(lonLat) || (swapped && headedX)) {
            throw outside(row, area.missedBy(lonLat), swapped);
        }
        notices.add(Message.of(table.source() + " has places well outside the area of " + area.crsName()
                        + ". Check their latitudes and longitudes.")
                .remedy("Check ", Setting.CRS, " too."));
        return lonLat;
    }

    private BadInputException outside(Row row, String where, boolean fitsSwapped) {
        Message problem = Message.of(typed(row, x) + " and " + typed(row, y) + ", which is " + where + ".");
        if (fitsSwapped) {
            return new BadInputException(problem.then(
                    " They fit when swapped: name the columns northing and easting to match their contents."));
        }
        return new BadInputException(problem.remedy(
                "Check ", Setting.CRS, ", or give latitudes and longitudes.", "Give latitudes and longitudes."));
    }

    static BadInputException looksLikeDegrees() {
        return new BadInputException(Message.of("its coordinates look like degrees, but the CRS is projected.")
                .remedy("If they are degrees, leave out ", Setting.CRS, "."));
    }

    private boolean liesInside(double easting, double northing) {
        try {
            return area.isKnown() && area.holds(reprojection.toLonLat(new Coordinate(easting, northing)));
        } catch (BadInputException unprojectable) {
            return false;
        }
    }

    /** From the header's unit to that of the CRS. Feet are whichever kind the CRS has. */
    private double scale(int column, double crsUnitM) {
        Header header = Header.of(name(column));
        double unitM = header.unitHas("km")
                ? KM_M
                : header.inFeet() ? HeightUnit.FT.metres() : header.inMetres() ? 1 : crsUnitM;
        if (Math.abs(unitM / crsUnitM - 1) < 1e-3) {
            return 1;
        }
        notices.add(Text.format(
                "%s: the column %s was converted to the unit of %s, which is %.4f m.",
                table.source(), name(column), area.crsName(), crsUnitM));
        return unitM / crsUnitM;
    }

    private int findZones() {
        List<Integer> named = Header.find(table.names(), ZONE_HEADERS);
        return !named.isEmpty()
                ? named.get(0)
                : Header.find(table.names(), AMBIGUOUS_ZONE_HEADERS).stream()
                        .filter(column -> table.rows().stream()
                                .filter(row -> !row.cells().get(column).isEmpty())
                                .allMatch(row -> Math.abs(zone(row, column) - utmZone) <= NEIGHBOURING_ZONES))
                        .findFirst()
                        .orElse(ColumnChoice.NONE);
    }

    /** 0 if the cell names none. */
    private static int zone(Row row, int column) {
        Matcher zone = ZONE_CELL.matcher(row.cells().get(column).text());
        return zone.matches() ? Integer.parseInt(zone.group(1)) : 0;
    }

    private double number(Row row, int column) {
        double number = row.cells().get(column).number();
        if (Double.isNaN(number)) {
            throw new BadInputException(typed(row, column) + ". Give a number in the unit of the CRS.");
        }
        return number;
    }

    private String typed(Row row, int column) {
        return ColumnChoice.describeCell(table, row, column);
    }

    private String name(int column) {
        return ColumnChoice.name(table, column);
    }
}
