package org.tiltmap.layers.compute.roofs;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.STRtree;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Setting;
import org.tiltmap.core.support.Text;
import org.tiltmap.core.terrain.Window;
import org.tiltmap.layers.input.buildings.Buildings;
import org.tiltmap.layers.input.dem.Dem;
import org.tiltmap.layers.input.regions.Outline;
import org.tiltmap.layers.input.regions.Regions;

/** The buildings' polygons on the grid of a surface model. A cell that two of them share belongs to the earlier. */
final class Footprints {
    /** A square kilometre at 0.25 m. */
    private static final long MAX_CELLS = 16_000_000;

    /** Larger than any roof. */
    private static final double MAX_KM2 = 1;

    /** One polygon of a building. */
    record Part(int building, Outline outline) {}

    private final List<List<Part>> parts = new ArrayList<>();
    private final STRtree index = new STRtree();
    private final Window cells;

    Footprints(Buildings buildings, Dem dsm) {
        Regions footprints = buildings.footprints();
        List<Geometry> polygons = new ArrayList<>();
        footprints
                .shapes()
                .forEach(shape -> IntStream.range(0, shape.getNumGeometries())
                        .forEach(part -> polygons.add(shape.getGeometryN(part))));
        Iterator<Outline> outlines = Outline.of(polygons, dsm.grid()).iterator();
        Window all = null;
        for (int building = 0; building < buildings.count(); building++) {
            parts.add(new ArrayList<>());
            for (int nth = 0; nth < footprints.shapes().get(building).getNumGeometries(); nth++) {
                Part part = new Part(building, outlines.next());
                Window shared = part.outline.cells().intersection(dsm.grid().extent());
                if (!shared.isEmpty()) {
                    checkSize(buildings, building, shared);
                    parts.get(building).add(part);
                    index.insert(part.outline.bounds(), part);
                    all = all == null ? shared : all.union(shared);
                }
            }
        }
        if (all == null) {
            throw new BadInputException(Message.of("No footprint of " + buildings.source() + " lies on " + dsm.name()
                            + ". The footprints cover " + describe(footprints.lonLatBox()) + ", and the surface model "
                            + describe(dsm.grid().lonLatBox()) + ". Check that both cover the same place.")
                    .remedy("If the footprints' CRS is wrong, give it with ", Setting.CRS, "."));
        }
        index.build();
        this.cells = all.grown(1).intersection(dsm.grid().extent());
    }

    /** The cells that a roof may have. */
    Window cells() {
        return cells;
    }

    /** Those on the grid. */
    List<Part> of(int building) {
        return parts.get(building);
    }

    /** Clears the marks of cells that belong to an earlier building, and returns their number. */
    int leaveOutEarlier(Part part, Window window, boolean[] marks) {
        boolean[] taken = new boolean[marks.length];
        index.query(part.outline.bounds(), item -> {
            if (item instanceof Part other && other.building < part.building) {
                other.outline.markCentres(window, taken);
            }
        });
        int count = 0;
        for (int cell = 0; cell < marks.length; cell++) {
            count += marks[cell] && taken[cell] ? 1 : 0;
            marks[cell] &= !taken[cell];
        }
        return count;
    }

    private static void checkSize(Buildings buildings, int building, Window cells) {
        double km2 = buildings.footprints().areaKm2(building);
        if ((long) cells.width() * cells.height() > MAX_CELLS || km2 > MAX_KM2) {
            throw new BadInputException(Message.of(Text.format(
                            "%s row %d covers %,.0f ha, in %,d by %,d cells, which is too large for a building. Give one footprint for each building.",
                            buildings.source(),
                            buildings.footprints().table().rows().get(building).number(),
                            100 * km2,
                            cells.width(),
                            cells.height()))
                    .remedy("Districts go in ", Setting.REGIONS, "."));
        }
    }

    private static String describe(Envelope box) {
        return Text.format("%.4f,%.4f,%.4f,%.4f", box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
    }
}
