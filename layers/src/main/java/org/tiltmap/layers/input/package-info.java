/**
 * The inputs of a run, read from files and checked: DEM, climate, sites, regions, exclusions, prices, scenario and
 * models. Each has a subpackage, such as that of {@link org.tiltmap.layers.input.dem.Dem}.
 */
package org.tiltmap.layers.input;
