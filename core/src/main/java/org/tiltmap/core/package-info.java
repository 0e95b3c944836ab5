/**
 * The physics and economics of Tiltmap, independent of file formats and front ends. Start at
 * {@link org.tiltmap.core.simulation.point.SimulationModel#assess} for one site, or at
 * {@link org.tiltmap.core.simulation.grid.MapAssessor} for a map. The assumptions of both come from a
 * {@link org.tiltmap.core.scenario.Scenario}.
 */
package org.tiltmap.core;
