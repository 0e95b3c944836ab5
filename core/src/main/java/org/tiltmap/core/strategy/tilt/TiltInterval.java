package org.tiltmap.core.strategy.tilt;

/**
 * Consecutive days at one tilt.
 *
 * @param firstDay of the year, from 0
 * @param tiltDeg negative toward the pole, and NaN if the days have no irradiation
 * @param total the yield or irradiation, according to the scenario's objective
 */
public record TiltInterval(int firstDay, int days, double tiltDeg, double total) {}
