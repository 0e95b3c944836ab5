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

/** Cells that are joined by their sides, kept as runs along rows. */
final class CellCluster {
    /** Sides are cut this short, so that they follow the grid when they are reprojected. */
    private static final int LONGEST_SIDE = 16;

    final ZonalStatistics tally;
    private final List<Window> runs = new ArrayList<>();
    private Window box;
    private CellCluster parent = this;

    CellCluster(ZonalStatistics tally, Window firstRun) {
        this.tally = tally;
        this.box = firstRun;
    }

    void add(Window run) {
        runs.add(run);
        box = box.union(run);
    }

    Window box() {
        return box;
    }

    /** Whether no other patch has taken it in. */
    @SuppressWarnings("ReferenceEquality")
    boolean standsAlone() {
        return parent == this;
    }

    void join(CellCluster other) {
        CellCluster a = root();
        CellCluster b = other.root();
        if (!a.equals(b)) {
            CellCluster larger = a.runs.size() >= b.runs.size() ? a : b;
            CellCluster smaller = a.runs.size() >= b.runs.size() ? b : a;
            larger.tally.add(smaller.tally);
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
        return Collections.max(
                found,
                Comparator.comparingDouble(face -> face.getEnvelopeInternal().getArea()));
    }

    /** Adds the level or the upright sides. One ends where the inside changes hands, so that corners that touch are nodes. */
    private static void trace(BitSet inside, Window frame, boolean level, Polygonizer faces) {
        int along = level ? 1 : frame.width();
        int across = level ? frame.width() : 1;
        for (int line = 1; line < (level ? frame.height() : frame.width()); line++) {
            int start = 0;
            int side = 0;
            for (int at = 0; at < (level ? frame.width() : frame.height()); at++) {
                int cell = line * across + at * along;
                int now = Boolean.compare(inside.get(cell), inside.get(cell - across));
                if (now != side || at - start == LONGEST_SIDE) {
                    if (side != 0) {
                        faces.add(level ? side(frame, start, line, at, line) : side(frame, line, start, line, at));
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
        while (!root.standsAlone()) {
            root = root.parent;
        }
        return root;
    }
}
