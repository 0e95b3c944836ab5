/**
 * GeoTIFF. {@link GeoTiffFormat} reads any file, {@link GeoTiffOutput} writes a layer, and {@link LayerTiff} reads a
 * layer with its overviews for viewing.
 */
package org.tiltmap.layers.format.raster.tiff;
