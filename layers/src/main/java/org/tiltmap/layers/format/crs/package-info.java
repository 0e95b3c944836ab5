/**
 * Coordinate reference systems (CRS). {@link Projections#parse} reads an EPSG code or WKT, and {@link Reprojection}
 * converts geometries to WGS 84.
 */
package org.tiltmap.layers.format.crs;
