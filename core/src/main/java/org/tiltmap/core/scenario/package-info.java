/**
 * The assumptions of a run, as typed keys with defaults and ranges. Start at {@link Scenario}. The keys are declared in
 * {@link YieldKeys}, {@link MoneyKeys}, {@link SitingKeys} and {@link TrackKeys}.
 */
package org.tiltmap.core.scenario;
