package org.tiltmap.core.strategy.tilt;

/**
 * A stretch of days at one tilt.
 *
 * @param firstDay of the year, from 0
 * @param tiltDeg negative toward the pole, and NaN if the days have no light
 * @param gathered in the unit of the scenario's objective
 */
public record TiltInterval(int firstDay, int days, double tiltDeg, double gathered) {}
