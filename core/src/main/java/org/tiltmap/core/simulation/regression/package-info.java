/**
 * Estimates of the best tilt from latitude, altitude and GHI, and the regressions that fit them. Start at
 * {@link TiltEstimate} to apply one, or at {@link LinearFit#of} to fit one.
 */
package org.tiltmap.core.simulation.regression;
