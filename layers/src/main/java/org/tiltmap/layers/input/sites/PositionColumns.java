package org.tiltmap.layers.input.sites;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.support.Setting;
import org.tiltmap.layers.format.crs.Projections;
import org.tiltmap.layers.format.crs.Reprojection;
import org.tiltmap.layers.format.table.Cell;
import org.tiltmap.layers.format.table.Header;
import org.tiltmap.layers.format.table.Row;
import org.tiltmap.layers.format.table.SiteHeading;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.format.text.InputLimits;
import org.tiltmap.layers.input.sites.Angles.Axis;

/** Finds where each row lies: by its geometry, else by whichever columns give coordinates. */
final class PositionColumns {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();
    private static final double AGREEMENT_DEG = 0.01;
    private static final Pattern AREA_OR_LINE = Pattern.compile(
            "(?i)(SRID=\\d+;)?(MULTI|CURVE|COMPOUND)?(POLYGON|LINESTRING|CIRCULARSTRING|CURVE|SURFACE|GEOMETRYCOLLECTION)");
    private static final Pattern SRID = Pattern.compile("(?i)SRID=(\\d+);");

    private final Table table;
    private final Notices notices;
    private final @Nullable String crs;
    private final int latitude;
    private final int longitude;
    private final Map<Integer, Header> headers = new HashMap<>();
    private final Map<String, Reprojection> reprojections = new HashMap<>();
    private final @Nullable Function<Row, Geometry> fromCells;

    /** @param wholeShapes whether polygons and lines in a WKT column take precedence over the point in other columns */
    PositionColumns(Table table, boolean wholeShapes, TableOptions options, Notices notices) {
        this.table = table;
        this.notices = notices;
        boolean shapes = table.rows().stream().anyMatch(row -> row.geometry() != null);
        // A vector file's reader has already applied the user's CRS to its shapes.
        crs = shapes ? null : options.crs();
        latitude = shapes ? first(SiteHeading.LATITUDE) : ColumnChoice.of(table, SiteHeading.LATITUDE, notices);
        longitude = shapes ? first(SiteHeading.LONGITUDE) : ColumnChoice.of(table, SiteHeading.LONGITUDE, notices);
        fromCells = shapes ? null : chooseColumns(wholeShapes);
    }

    /** Whether the table already gives every site's latitude and longitude in columns of their own. */
    boolean hasLatLon() {
        return latitude >= 0 && longitude >= 0 && (crs == null || Projections.isLonLat(crs));
    }

    /** Null if it is empty. */
    @Nullable
    Geometry shape(Row row) {
        Geometry geometry = fromCells == null ? row.geometry() : fromCells.apply(row);
        return geometry == null || geometry.isEmpty() ? null : geometry;
    }

    Geometry geometry(Row row) {
        Geometry geometry = shape(row);
        if (geometry == null) {
            throw new BadInputException("it has no geometry. Draw it or remove it.");
        }
        if (fromCells == null && hasLatLon() && geometry instanceof Point point) {
            double northDeg = row.cells().get(latitude).number() - point.getY();
            double eastDeg = Math.IEEEremainder(row.cells().get(longitude).number() - point.getX(), 360);
            if (Math.hypot(northDeg, eastDeg) > AGREEMENT_DEG) {
                notices.add(table.source() + ": the columns " + name(latitude) + " and " + name(longitude)
                        + " disagree with the points. The points were used.");
            }
        }
        return geometry;
    }

    private boolean anyCell(int column, Predicate<String> test) {
        return ColumnChoice.cells(table, column).map(Cell::text).anyMatch(test);
    }

    private int first(SiteHeading heading) {
        return heading.in(table.names()).stream().findFirst().orElse(ColumnChoice.NONE);
    }

    private Function<Row, Geometry> chooseColumns(boolean wholeShapes) {
        Reprojection stated = crs == null ? Reprojection.NONE : reprojection(crs);
        boolean xy = first(SiteHeading.X) >= 0 && first(SiteHeading.Y) >= 0;
        int shapes = first(SiteHeading.WKT);
        if (wholeShapes
                && shapes >= 0
                && anyCell(shapes, text -> AREA_OR_LINE.matcher(text).lookingAt())) {
            return row -> wkt(row, shapes);
        }
        if (latitude >= 0 && longitude >= 0 && !(stated.isProjected() && (xy || shapes >= 0))) {
            return points(longitude, latitude, stated);
        } else if (xy) {
            int x = ColumnChoice.of(table, SiteHeading.X, notices);
            int y = ColumnChoice.of(table, SiteHeading.Y, notices);
            if (crs != null) {
                return points(x, y, stated);
            }
            Stream<Cell> large = ColumnChoice.cells(table, x).filter(cell -> Math.abs(cell.number()) > 360);
            if (2 * large.count() > table.rows().size()) {
                throw new BadInputException(Message.of(table.source() + ": " + name(x) + " and " + name(y)
                                + " are not degrees, and the table states no CRS.")
                        .then(Projections.NAME_CRS));
            }
            notices.add(Message.of(table.source() + ": " + name(x) + " and " + name(y)
                            + " were taken as longitude and latitude on WGS 84.")
                    .remedy("Name another CRS with ", Setting.CRS, "."));
            return points(x, y, stated);
        } else if (shapes >= 0) {
            return row -> wkt(row, shapes);
        }
        for (int column : SiteHeading.PAIR.in(table.names())) {
            if (anyCell(column, text -> isWkt(text) || Angles.parsePair(text) != null)) {
                return row -> isWkt(row.cells().get(column).text()) ? wkt(row, column) : pair(row, column, stated);
            }
        }
        throw new BadInputException(table.source() + " has no "
                + (latitude >= 0
                        ? "longitude column"
                        : longitude >= 0 ? "latitude column" : "latitude and longitude columns")
                + ". Its columns are: " + InputLimits.excerpt(table.names())
                + ". Name the coordinate columns lat and lon, in a row above the sites.");
    }

    private Function<Row, Geometry> points(int x, int y, Reprojection from) {
        if (crs != null && from.isProjected()) {
            ProjectedColumns projected = new ProjectedColumns(table, x, y, crs, from, notices);
            return row -> GEOMETRY.createPoint(projected.lonLat(row));
        }
        AngleColumns latitudes = new AngleColumns(table, y, x, Axis.LATITUDE, notices);
        AngleColumns longitudes = new AngleColumns(table, x, y, Axis.LONGITUDE, notices);
        return row -> inDegrees(latitudes.degrees(row), longitudes.degrees(row), from);
    }

    private static Geometry inDegrees(double latitudeDeg, double longitudeDeg, Reprojection from) {
        Place place = new Place(latitudeDeg, longitudeDeg);
        return from.apply(GEOMETRY.createPoint(new Coordinate(place.longitudeDeg(), place.latitudeDeg())));
    }

    private Geometry pair(Row row, int column, Reprojection from) {
        Angles.Pair pair = Angles.parsePair(row.cells().get(column).text());
        if (pair == null
                || from.isProjected()
                || (pair.first().axis() != null
                        && pair.first().axis() == pair.second().axis())) {
            String wanted = from.isProjected()
                    ? "projected coordinates in two columns, x and y"
                    : "a latitude and a longitude, as in 36.75, 3.05";
            throw unreadable(row, column, wanted);
        }
        boolean longitudeFirst = pair.first().axis() == Axis.LONGITUDE;
        if (pair.first().axis() == null) {
            Header header = headers.computeIfAbsent(column, at -> Header.of(name(at)));
            longitudeFirst =
                    header.key().matches("(lon|lng).*") || header.unit().matches("(lon|lng|x).*");
            notices.add(table.source() + ": the column " + name(column) + " was read as "
                    + (longitudeFirst ? "longitude, then latitude." : "latitude, then longitude."));
        }
        return longitudeFirst
                ? inDegrees(pair.second().degrees(), pair.first().degrees(), from)
                : inDegrees(pair.first().degrees(), pair.second().degrees(), from);
    }

    private static boolean isWkt(String text) {
        return text.regionMatches(true, 0, "POINT", 0, 5) || SRID.matcher(text).lookingAt();
    }

    private Geometry wkt(Row row, int column) {
        String text = row.cells().get(column).text();
        Matcher srid = SRID.matcher(text);
        boolean own = srid.lookingAt();
        String named = crs != null ? crs : own ? srid.group(1) : "EPSG:4326";
        if (crs == null && !own) {
            notices.add(Message.of(table.source() + ": the column " + name(column)
                            + " was taken as longitudes and latitudes on WGS 84.")
                    .remedy("Name another CRS with ", Setting.CRS, "."));
        }
        Geometry geometry;
        try {
            geometry = new WKTReader(GEOMETRY).read(checkedWkt(own ? text.substring(srid.end()) : text));
        } catch (ParseException | RuntimeException e) {
            throw unreadable(row, column, "one geometry as WKT without curves, as in POINT (3.05 36.75)");
        }
        if (geometry.isEmpty()) {
            return geometry;
        }
        Reprojection from = reprojection(named);
        if (from.isProjected() && Reprojection.couldBeDegrees(geometry.getEnvelopeInternal())) {
            throw ProjectedColumns.looksLikeDegrees();
        }
        return from.apply(geometry);
    }

    private static String checkedWkt(String wkt) throws ParseException {
        int depth = 0;
        for (int at = 0; at < wkt.length(); at++) {
            depth += wkt.charAt(at) == '(' ? 1 : wkt.charAt(at) == ')' ? -1 : 0;
            if (depth == 0 && wkt.charAt(at) == ')' && at + 1 < wkt.length()) {
                throw new ParseException("JTS would drop what follows the first geometry");
            } else if (depth > InputLimits.NESTING || wkt.charAt(at) == '#') {
                // JTS skips from # to the end of the line, which would hide brackets from this count.
                throw new ParseException("nested too deeply");
            }
        }
        return wkt;
    }

    private Reprojection reprojection(String named) {
        return reprojections.computeIfAbsent(named, name -> Reprojection.from(name, notices));
    }

    private BadInputException unreadable(Row row, int column, String wanted) {
        return new BadInputException(ColumnChoice.describeCell(table, row, column) + ". Give " + wanted + ".");
    }

    private String name(int column) {
        return ColumnChoice.name(table, column);
    }
}
