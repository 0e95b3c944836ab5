/**
 * Fits regressions to a user's table. Start at {@link Observations#regress} for a linear model, or at
 * {@link DailySeries#of} for daily irradiation through the year.
 */
package org.tiltmap.layers.study.regression;
