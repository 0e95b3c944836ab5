/**
 * Schedules of manual tilt adjustments, from one fixed tilt to one for each day. Start at {@link TiltSchedules#of}.
 * {@link OptimizerBenchmark} compares the optimisers on finding the best angles.
 */
package org.tiltmap.core.strategy.tilt;
