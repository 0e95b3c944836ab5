package org.tiltmap.layers.input.geometry;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;
import org.tiltmap.layers.format.table.Table;
import org.tiltmap.layers.format.table.TableOptions;
import org.tiltmap.layers.format.vector.Tables;
import org.tiltmap.layers.input.sites.SiteTable;

/** The geometries of a vector file, or of a table with coordinates. */
public final class Shapes {
    private Shapes() {}

    public static List<Geometry> read(Path file, TableOptions options, Notices notices) {
        return of(SiteTable.withShapes(Tables.read(file, options, notices), options, notices));
    }

    public static List<Geometry> of(Table table) {
        return table.rows().stream()
                .flatMap(row -> Stream.ofNullable(row.geometry()))
                .filter(shape -> !shape.isEmpty())
                .toList();
    }

    /** Ready for measuring distances to. Polygons count by their edges. */
    public static Segments segments(String source, List<Geometry> shapes) {
        if (shapes.isEmpty()) {
            throw new BadInputException(
                    source + " holds no lines or points to measure distance to. Give another file, or none.");
        }
        Segments segments = new Segments();
        shapes.forEach(shape -> Segments.cut(shape, segments::add));
        return segments;
    }
}
