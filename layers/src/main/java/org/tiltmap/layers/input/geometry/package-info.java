/**
 * Measurements on the ellipsoid for the cells of a tile: positions and areas ({@link TileCells}), distances to lines
 * ({@link Segments}) and the values of another raster ({@link RasterSampler}).
 */
package org.tiltmap.layers.input.geometry;
