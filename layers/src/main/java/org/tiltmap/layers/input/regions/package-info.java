/**
 * Polygons to be ranked. {@link Regions#read} reads them, {@link RegionGrid} makes a grid over them when there is no
 * DEM, and {@link Outline} gives the share of each cell that they cover.
 */
package org.tiltmap.layers.input.regions;
