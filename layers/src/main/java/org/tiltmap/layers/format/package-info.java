/**
 * File formats and coordinate systems, with no knowledge of what a run uses a file for. Rasters are opened by {@link
 * org.tiltmap.layers.format.raster.RasterFile#open}, and tables and vector files by {@link
 * org.tiltmap.layers.format.vector.Tables#read}.
 */
package org.tiltmap.layers.format;
