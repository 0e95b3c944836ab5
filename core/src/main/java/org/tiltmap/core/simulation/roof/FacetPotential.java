package org.tiltmap.core.simulation.roof;

import java.util.List;
import org.tiltmap.core.roof.RoofLayout;

/**
 * A facet and the modules that it could carry.
 *
 * @param aspectDeg NaN where it is level
 * @param areaM2 along the slope
 * @param poaKwhM2 the mean irradiation of the whole facet, under its shade
 * @param bestYieldKwh of the best unshaded plane at its place
 * @param arrays one on a pitched facet, and on a flat one each of {@link RoofLayout#ON_FLAT}
 */
public record FacetPotential(
        double slopeDeg, double aspectDeg, double areaM2, double poaKwhM2, double bestYieldKwh, List<Modules> arrays) {
    /** @param yieldKwh of the usable area, or of the whole facet if nothing is usable */
    public record Modules(RoofLayout layout, double usableM2, double kwp, double yieldKwh) {
        public double kwhPerYear() {
            return kwp * yieldKwh;
        }
    }

    /** Its modules in a building whose flat facets have some layout. */
    public Modules modules(RoofLayout onFlat) {
        return arrays.stream()
                .filter(each -> each.layout() == onFlat)
                .findFirst()
                .orElse(arrays.get(0));
    }
}
