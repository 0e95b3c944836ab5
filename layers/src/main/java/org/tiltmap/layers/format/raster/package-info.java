/**
 * Georeferenced grids, and the list of raster formats. {@link RasterFile#open} opens a single grid, and {@link
 * RasterFormats#entries} lists a file's tiles or variables. Each {@link RasterFormat} is in a subpackage.
 */
package org.tiltmap.layers.format.raster;
