/**
 * The results of a whole map. Open-sky totals and shading loss tables are computed at grid nodes and interpolated to
 * each cell. Start at {@link MapAssessor#assess}.
 */
package org.tiltmap.core.simulation.grid;
