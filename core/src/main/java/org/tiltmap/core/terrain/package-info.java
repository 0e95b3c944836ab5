/** Slope, aspect and horizon profiles from a DEM in any projection. Start at {@link Terrain}. */
package org.tiltmap.core.terrain;
