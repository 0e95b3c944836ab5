package org.tiltmap.layers.compute.roofs;

import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.tiltmap.core.simulation.roof.FacetPotential;

/**
 * What the surface model shows of one building.
 *
 * @param coverPercent of its footprint that has heights
 * @param assessed false if it is mostly off the model, or has no climate
 * @param footprintM2 of the footprint that has heights and is not in an earlier one
 * @param roofPlanM2 the area of its facets in plan
 * @param overlaps whether an earlier footprint took more than its edge
 */
public record MappedRoof(
        double coverPercent,
        boolean assessed,
        double footprintM2,
        double roofPlanM2,
        boolean overlaps,
        List<Face> facets) {
    /** With less cover, a building gets no figures. */
    public static final double MIN_COVER_PERCENT = 50;

    /** @param outline in longitude and latitude */
    public record Face(FacetPotential potential, Geometry outline) {}

    static MappedRoof unassessed(double coverPercent) {
        return new MappedRoof(coverPercent, false, 0, 0, false, List.of());
    }
}
