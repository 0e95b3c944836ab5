/**
 * Best tilts and yields: computed directly for a site, interpolated for a map, or estimated by regression. Start at
 * {@link org.tiltmap.core.simulation.point.SimulationModel}.
 */
package org.tiltmap.core.simulation;
