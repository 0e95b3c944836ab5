/**
 * Colours for layers. A {@link ColourScale} is shared by a layer's {@link Preview}, its {@link GisStyles} for QGIS and
 * GeoServer, and a report's {@link MapFigure}.
 */
package org.tiltmap.layers.render.map;
