/**
 * GDAL's virtual mosaics of local files, read by {@link VrtFormat}. {@link BlockVrt} writes and reads those of a run's
 * own layers.
 */
package org.tiltmap.layers.format.raster.vrt;
