/**
 * Climate from weather stations. One weather file is used hour by hour; the monthly means of several stations are
 * interpolated by kriging. Start at {@link Stations#open}, or at {@link SiteWeather} for files that sites name.
 */
package org.tiltmap.layers.input.climate.stations;
