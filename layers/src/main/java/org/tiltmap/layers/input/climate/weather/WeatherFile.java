package org.tiltmap.layers.input.climate.weather;

import org.tiltmap.core.climate.WeatherSeries;

/**
 * What a weather file holds.
 *
 * @param includesHorizon whether its irradiance already includes shading by the terrain around the station, as in PVGIS
 *     files
 */
public record WeatherFile(WeatherSeries series, boolean includesHorizon) {}
