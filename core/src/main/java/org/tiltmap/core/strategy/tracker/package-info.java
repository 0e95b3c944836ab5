/** Tracker control strategies, compared by yield, motor energy and NPV. Start at {@link StrategySimulation#run}. */
package org.tiltmap.core.strategy.tracker;
