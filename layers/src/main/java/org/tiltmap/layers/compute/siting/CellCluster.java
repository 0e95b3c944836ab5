package org.tiltmap.layers.compute.siting;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.tiltmap.core.terrain.Window;

/** A contiguous group of cells that share sides, stored as runs along rows. */
final class CellCluster {
    /** Longer sides of the outline are split, so that they follow the grid when they are reprojected. */
    private static final int MAX_SIDE_CELLS = 16;

    final ZonalStatistics statistics;
    private final List<Window> runs = new ArrayList<>();
    private Window box;
    private CellCluster parent = this;

    CellCluster(ZonalStatistics statistics, Window firstRun) {
        this.statistics = statistics;
        this.box = firstRun;
    }

    void add(Window run) {
        runs.add(run);
        box = box.union(run);
    }

    Window box() {
        return box;
    }

    /** Whether it has not been merged into another cluster. */
    @SuppressWarnings("ReferenceEquality")
    boolean isRoot() {
        return parent == this;
    }

    void join(CellCluster other) {
        CellCluster a = root();
        CellCluster b = other.root();
        if (!a.equals(b)) {
            CellCluster larger = a.runs.size() >= b.runs.size() ? a : b;
            CellCluster smaller = a.runs.size() >= b.runs.size() ? b : a;
            larger.statistics.add(smaller.statistics);
            smaller.runs.forEach(larger::add);
            smaller.runs.clear();
            smaller.parent = larger;
        }
    }

    /** Its outline in cell coordinates, with its holes. */
    @SuppressWarnings("unchecked")
    Polygon outline() {
        Window frame = box.grown(1);
        BitSet inside = new BitSet(frame.cells());
        runs.forEach(run -> inside.set(frame.index(run.column(), run.row()), frame.index(run.endColumn(), run.row())));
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

    private CellCluster root() {
        CellCluster root = this;
        while (!root.isRoot()) {
            root = root.parent;
        }
        return root;
    }
}
