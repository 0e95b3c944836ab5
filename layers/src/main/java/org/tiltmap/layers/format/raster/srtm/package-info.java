/** SRTM height tiles, read by {@link SrtmFormat}. */
package org.tiltmap.layers.format.raster.srtm;
