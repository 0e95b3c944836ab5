/** The digital elevation model (DEM): tiles joined into one grid of heights in metres. Enter at {@link Dem#open}. */
package org.tiltmap.layers.input.dem;
