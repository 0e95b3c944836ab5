/**
 * Terrain shading of beam and sky diffuse irradiance. {@link ShadedSky} computes it directly for one horizon, and
 * {@link LossTables} tabulates it for the many horizons of a map.
 */
package org.tiltmap.core.pv.shading;
