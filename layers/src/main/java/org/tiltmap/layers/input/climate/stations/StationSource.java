package org.tiltmap.layers.input.climate.stations;

import org.tiltmap.core.climate.ClimateSource;

/** Climate from one station or several. */
public sealed interface StationSource extends ClimateSource permits OneStation, StationField {
    /**
     * Whether any station's irradiance already includes terrain shading, so that shading by a DEM would count twice.
     */
    boolean includesHorizon();
}
