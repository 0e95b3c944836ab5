package org.tiltmap.core.simulation.point;

/**
 * A fixed plane.
 *
 * @param tiltDeg never negative
 */
public record Orientation(double tiltDeg, double azimuthDeg) {}
