/** Monthly climates from rasters and from NASA POWER. Enter at {@link ClimateGrids#open} or {@link NasaPower#open}. */
package org.tiltmap.layers.input.climate.grid;
