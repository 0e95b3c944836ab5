/** Esri ASCII grids, read by {@link AsciiFormat}. */
package org.tiltmap.layers.format.raster.ascii;
