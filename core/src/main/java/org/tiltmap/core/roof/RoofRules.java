package org.tiltmap.core.roof;

import java.util.List;

/**
 * What may be built on a roof.
 *
 * @param flatBelowDeg a facet with less slope is flat
 * @param minIrradiation as a fraction of the best unshaded plane's
 * @param kwpPerM2 of usable area that modules fill as closely as they can
 */
public record RoofRules(
        double flatBelowDeg,
        double pitchedSetbackM,
        double flatSetbackM,
        double minPieceM2,
        double minIrradiation,
        double kwpPerM2,
        Rows towardEquator,
        Rows eastWest) {
    public record Rows(double tiltDeg, double groundCoverRatio) {}

    public boolean isFlat(Facet facet) {
        return facet.plane().cosSlope() > Math.cos(Math.toRadians(flatBelowDeg));
    }

    public List<RoofLayout> layouts(Facet facet) {
        return isFlat(facet) ? RoofLayout.ON_FLAT : List.of(RoofLayout.FLUSH);
    }

    public double setbackM(Facet facet) {
        return isFlat(facet) ? flatSetbackM : pitchedSetbackM;
    }

    /** Of a layout on a flat facet. */
    public Rows rows(RoofLayout layout) {
        return layout == RoofLayout.ROWS ? towardEquator : eastWest;
    }

    public double kwpPerM2(RoofLayout layout) {
        return layout == RoofLayout.FLUSH ? kwpPerM2 : kwpPerM2 * rows(layout).groundCoverRatio();
    }
}
