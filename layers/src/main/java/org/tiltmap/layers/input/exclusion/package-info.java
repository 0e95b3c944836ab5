/**
 * Land that may not be built on. {@link Exclusion#open} makes an {@link ExclusionRule} from a file, and {@link
 * MapTerrain#limits} makes those for slope and altitude.
 */
package org.tiltmap.layers.input.exclusion;
