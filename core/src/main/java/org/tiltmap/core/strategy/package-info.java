/**
 * Ways to move modules through the year. Start at {@link org.tiltmap.core.strategy.tilt.TiltSchedules} for manual tilt
 * adjustments, or at {@link org.tiltmap.core.strategy.tracker.StrategySimulation} for motorised trackers.
 */
package org.tiltmap.core.strategy;
