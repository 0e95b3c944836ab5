package org.tiltmap.layers.compute.map;

import org.tiltmap.core.terrain.Window;

/**
 * The results of one tile.
 *
 * @param tile in the output's cells
 * @param bands by layer, band and cell; NaN is nodata
 */
public record TileValues(Window tile, float[][][] bands, int landCells, int cellsWithoutClimate) {}
