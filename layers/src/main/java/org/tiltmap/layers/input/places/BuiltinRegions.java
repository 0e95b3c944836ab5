package org.tiltmap.layers.input.places;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.format.table.Cell;
import org.tiltmap.layers.format.table.Column;
import org.tiltmap.layers.format.table.Row;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.input.regions.Regions;

/** Regions from the built-in outlines, which hold neither the sea nor large lakes. */
public final class BuiltinRegions {
    /** The last step of a name that keeps the far parts. */
    private static final String ALL = "all";
    /** A piece below this share, both of its region and of the area, only shows that two files draw a border differently. */
    private static final double MIN_SHARE = 0.1;

    private static final List<Column> COLUMNS = Stream.of("name", "part_of", "country")
            .map(name -> new Column(name, Column.Type.TEXT))
            .toList();

    private static final Gazetteer NAMES = new Gazetteer();
    private static final ProvinceOutlines OUTLINES = new ProvinceOutlines();

    private BuiltinRegions() {}

    /** @param name such as Kenya, KE, Spain/Andalusia or France/all */
    public static Regions named(String name, Notices notices) {
        NamedArea area = find(name, notices);
        List<NamedArea> provinces = NAMES.within(area).stream()
                .filter(part -> part.provinces().size() == 1)
                .toList();
        List<Geometry> all = provinces.stream()
                .map(province -> OUTLINES.shape(province.provinces().get(0)))
                .toList();
        List<Geometry> kept = isWhole(name) ? all : MainLand.of(all);

        List<Row> rows = new ArrayList<>();
        List<String> far = new ArrayList<>();
        for (int i = 0; i < provinces.size(); i++) {
            NamedArea province = provinces.get(i);
            if (kept.get(i).getNumGeometries() < all.get(i).getNumGeometries()) {
                far.add((kept.get(i).isEmpty() ? "" : "part of ") + province.label());
            }
            if (!kept.get(i).isEmpty()) {
                String group = NAMES.groupOf(province).map(NamedArea::label).orElse("");
                rows.add(new Row(
                        rows.size() + 1,
                        List.of(Cell.of(province.label()), Cell.of(group), Cell.of(province.country())),
                        kept.get(i)));
            }
        }
        notices.add(
                "The boundaries of " + area.path()
                        + " are Natural Earth's, and imply no position on any border or territory."
                        + " They leave out the sea and large lakes, but not small lakes or rivers, and can be a few kilometres off.");
        if (!far.isEmpty()) {
            notices.add(
                    "These lie far from the rest of " + area.path() + ", and are left out: " + String.join(", ", far)
                            + ". Name one by itself, or write " + area.path() + "/" + ALL + " to keep them.");
        }
        return new Regions(
                new Table(area.path(), COLUMNS, rows),
                rows.stream().map(Row::geometry).map(Objects::requireNonNull).toList());
    }

    /** Refuses a name that {@link #named} would refuse. */
    public static void check(String name) {
        find(name, new Notices());
    }

    /** The user's own regions, cut to a named area. */
    public static Regions cut(Regions own, Regions area, Notices notices) {
        Geometry outline = OverlayNGRobust.union(area.shapes());
        PreparedGeometry prepared = PreparedGeometryFactory.prepare(outline);
        double areaSize = outline.getArea();
        Table table = own.table();
        List<Row> rows = new ArrayList<>();
        List<Geometry> shapes = new ArrayList<>();
        for (int i = 0; i < own.shapes().size(); i++) {
            Geometry shape = own.shapes().get(i);
            if (prepared.intersects(shape)) {
                Geometry piece = prepared.covers(shape)
                        ? shape
                        : Regions.repaired(OverlayNGRobust.overlay(shape, outline, OverlayNG.INTERSECTION));
                if (piece.getArea() > MIN_SHARE * Math.min(shape.getArea(), areaSize)) {
                    rows.add(new Row(
                            table.rows().get(i).number(), table.rows().get(i).cells(), piece));
                    shapes.add(piece);
                }
            }
        }
        String name = area.table().source();
        if (rows.isEmpty()) {
            throw new BadInputException("No region of " + table.source() + " lies in " + name
                    + ". Check that both cover the same place, and the file's CRS.");
        }
        int outside = own.shapes().size() - rows.size();
        notices.add("The regions of " + table.source() + " are cut to " + name + "."
                + (outside == 0
                        ? ""
                        : " " + outside + " of the " + own.shapes().size()
                                + " lie wholly or almost wholly outside it, and are left out."));
        return new Regions(new Table(table.source(), table.columns(), rows, table.fileCrs()), shapes);
    }

    /** The outlines that come near a box, whose east edge may exceed 180 degrees. */
    public static List<Geometry> landNear(Envelope lonLatBox) {
        return IntStream.of(-360, 0, 360)
                .flatMap(shiftDeg -> {
                    Envelope shifted = lonLatBox.copy();
                    shifted.translate(shiftDeg, 0);
                    return OUTLINES.near(shifted);
                })
                .distinct()
                .mapToObj(OUTLINES::shape)
                .toList();
    }

    private static NamedArea find(String name, Notices notices) {
        List<String> steps = Stream.of(name.split("/", -1)).map(String::strip).toList();
        return NAMES.find(isWhole(name) ? steps.subList(0, steps.size() - 1) : steps, notices);
    }

    private static boolean isWhole(String name) {
        int slash = name.lastIndexOf('/');
        return slash >= 0 && name.substring(slash + 1).strip().equalsIgnoreCase(ALL);
    }
}
