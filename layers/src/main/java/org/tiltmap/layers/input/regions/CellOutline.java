package org.tiltmap.layers.input.regions;

import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.format.raster.Grid;

/** The outline of a patch of cells. */
public final class CellOutline {
    /** Longer sides of the outline are split, so that they follow the grid when they are reprojected. */
    private static final int MAX_SIDE_CELLS = 16;

    private CellOutline() {}

    /** In cell coordinates, with its holes. The runs of cells along rows must be connected by their sides. */
    @SuppressWarnings("unchecked")
    public static Polygon of(List<Window> rows) {
        Window frame = rows.stream().reduce(Window::union).orElseThrow().grown(1);
        BitSet inside = new BitSet(frame.cells());
        rows.forEach(run -> inside.set(frame.index(run.column(), run.row()), frame.index(run.endColumn(), run.row())));
        Polygonizer faces = new Polygonizer();
        trace(inside, frame, true, faces);
        trace(inside, frame, false, faces);
        Collection<Polygon> found = faces.getPolygons();
        // The other faces are its holes.
        Polygon outer = Collections.max(
                found,
                Comparator.comparingDouble(face -> face.getEnvelopeInternal().getArea()));
        // Otherwise the vertex at which a ring starts would differ from run to run.
        return (Polygon) outer.norm();
    }

    /**
     * Adds the horizontal or the vertical sides. A side ends where the inside switches to its other side, so that
     * corners that touch become nodes.
     */
    private static void trace(BitSet inside, Window frame, boolean horizontal, Polygonizer faces) {
        int along = horizontal ? 1 : frame.width();
        int across = horizontal ? frame.width() : 1;
        for (int line = 1; line < (horizontal ? frame.height() : frame.width()); line++) {
            int start = 0;
            int side = 0;
            for (int at = 0; at < (horizontal ? frame.width() : frame.height()); at++) {
                int cell = line * across + at * along;
                int now = Boolean.compare(inside.get(cell), inside.get(cell - across));
                if (now != side || at - start == MAX_SIDE_CELLS) {
                    if (side != 0) {
                        faces.add(horizontal ? side(frame, start, line, at, line) : side(frame, line, start, line, at));
                    }
                    start = at;
                    side = now;
                }
            }
        }
    }

    private static LineString side(Window frame, int x, int y, int endX, int endY) {
        return new GeometryFactory().createLineString(new Coordinate[] {
            new Coordinate(frame.column() + x, frame.row() + y),
            new Coordinate(frame.column() + endX, frame.row() + endY)
        });
    }

    /** An outline in cell coordinates, as a valid shape in longitude and latitude that does not jump at the date line. */
    public static Geometry lonLat(Geometry cells, Grid grid) {
        Coordinate at = cells.getInteriorPoint().getCoordinate();
        Place middle =
                grid.place(Math.floor(at.x) + 0.5, Math.floor(at.y) + 0.5).orElseThrow();
        Geometry shape = cells.copy();
        shape.apply((CoordinateFilter) corner -> {
            Place place = grid.place(corner.x, corner.y).orElse(middle);
            corner.setX(middle.longitudeDeg() + Math.IEEEremainder(place.longitudeDeg() - middle.longitudeDeg(), 360));
            corner.setY(place.latitudeDeg());
        });
        shape.geometryChanged();
        return Regions.repaired(shape);
    }
}
