package org.tiltmap.layers.input.climate.weather;

import org.tiltmap.core.climate.WeatherSeries;

/**
 * What a weather file holds.
 *
 * @param includesHorizon whether its light is already shaded by the terrain round the station, as PVGIS's is
 */
public record WeatherFile(WeatherSeries series, boolean includesHorizon) {}
