/**
 * Computes a map's layers tile by tile. Start at {@link org.tiltmap.layers.compute.map.MapTiles#compute};
 * {@link org.tiltmap.layers.compute.map.MappedLand} says which cells get values.
 */
package org.tiltmap.layers.compute.map;
