/**
 * The best orientation, irradiation and yields at one place. Start at {@link SimulationModel#assess}, which returns an
 * {@link Assessment}.
 */
package org.tiltmap.core.simulation.point;
