/**
 * Draws the map with its hillshade, overlay, legend and scale bar, and handles panning and zooming. Start at
 * {@link MapView}.
 */
package org.tiltmap.desktop.map;
