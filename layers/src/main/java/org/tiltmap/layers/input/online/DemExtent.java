package org.tiltmap.layers.input.online;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.support.Setting;
import org.tiltmap.core.support.Text;
import org.tiltmap.layers.format.raster.LonLatBoxes;

/**
 * What a run needs of an online DEM, before the horizon's margin is added. Boxes hold longitudes (x) and latitudes (y),
 * and across the date line their east edge exceeds 180.
 *
 * @param box holds all the areas
 * @param areas where heights are needed
 * @param cellM the cell size; 0 for the DEM's own, and {@link #AUTOMATIC} for one that suits the box
 */
public record DemExtent(Envelope box, List<Envelope> areas, double cellM) {
    public static final double AUTOMATIC = -1;

    /** The most cells that an automatic cell size gives in the box. */
    static final double MAX_AUTOMATIC_CELLS = 10e6;

    /** Areas are merged on a lattice of this many squares a side, so that run.json stays short. */
    private static final int GROUPS = 16;

    /** All of a box, in the DEM's own cells. */
    public static DemExtent of(Envelope box) {
        return new DemExtent(box, List.of(box), 0);
    }

    /** The surroundings of some places, in the DEM's own cells. */
    public static DemExtent around(List<Place> places) {
        Envelope plain = new Envelope();
        Envelope turned = new Envelope();
        for (Place place : places) {
            plain.expandToInclude(LonLatBoxes.near(LonLatBoxes.of(place), 0));
            turned.expandToInclude(LonLatBoxes.near(LonLatBoxes.of(place), 180));
        }
        double middleDeg = turned.getWidth() < plain.getWidth() - 1 ? 180 : 0;
        return new DemExtent(
                middleDeg == 0 ? plain : turned,
                places.stream()
                        .map(place -> LonLatBoxes.near(LonLatBoxes.of(place), middleDeg))
                        .distinct()
                        .toList(),
                0);
    }

    /** The parts of a box that some shapes may touch. */
    public static DemExtent within(Envelope box, List<? extends Geometry> shapes, double cellM) {
        Map<Long, Envelope> groups = new TreeMap<>();
        for (Geometry shape : shapes) {
            for (int part = 0; part < shape.getNumGeometries(); part++) {
                Envelope bounds = shape.getGeometryN(part).getEnvelopeInternal();
                for (int turn = -1; turn <= 1 && !bounds.isNull(); turn++) {
                    Envelope shared = LonLatBoxes.near(bounds, box.centre().x + 360 * turn)
                            .intersection(box);
                    if (!shared.isNull()) {
                        long column = (long) (GROUPS * (shared.centre().x - box.getMinX()) / box.getWidth());
                        long row = (long) (GROUPS * (shared.centre().y - box.getMinY()) / box.getHeight());
                        groups.computeIfAbsent(row * (GROUPS + 1) + column, unused -> new Envelope())
                                .expandToInclude(shared);
                    }
                }
            }
        }
        return new DemExtent(box, groups.isEmpty() ? List.of(box) : List.copyOf(groups.values()), cellM);
    }

    /**
     * With the margin that horizons and slopes read. The search goes a fifth beyond its distance, in its coarse cells.
     */
    DemExtent withMargin(double horizonM, double ownCellM) {
        double marginM = 1.2 * horizonM + 3 * ownCellM;
        return new DemExtent(
                LonLatBoxes.grown(box, marginM),
                areas.stream().map(area -> LonLatBoxes.grown(area, marginM)).toList(),
                cellM);
    }

    /** Announces cells other than the DEM's own. */
    void reportCells(String name, double ownCellM, double usedCellM, Notices notices) {
        if (usedCellM > 1.01 * ownCellM) {
            notices.add(Message.of(Text.format(
                            "%s is read in cells of about %,.0f m%s, in place of its own %,.0f m. Slopes and shade are gentler in larger cells.",
                            name, usedCellM, cellM == AUTOMATIC ? ", since the area is large" : "", ownCellM))
                    .remedy("Choose the size with ", Setting.CELL_SIZE, "."));
        } else if (cellM > 0 && Math.abs(cellM / ownCellM - 1) > 0.1) {
            notices.add(Text.format(
                    "%s has no cells of %,.0f m, and is read in its own of about %,.0f m.", name, cellM, ownCellM));
        }
    }
}
