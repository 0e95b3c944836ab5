package org.tiltmap.layers.format.raster;

import java.util.OptionalDouble;
import org.locationtech.jts.geom.Envelope;

/** Ground heights by position, for callers that need no grid. */
@FunctionalInterface
public interface Heights {
    /** No DEM was given. */
    Heights UNKNOWN = (lonLatBox) -> OptionalDouble.empty();

    /** The mean height in metres over a box of longitudes (x) and latitudes (y), if at least half of it is known. */
    OptionalDouble meanM(Envelope lonLatBox);
}
