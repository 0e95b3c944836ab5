/**
 * Reads hourly and finer weather files. {@link WeatherFiles#read} shows the stages: parse the format, check the UTC
 * offset, check the irradiance, derive missing components, and fill gaps.
 */
package org.tiltmap.layers.input.climate.weather;
