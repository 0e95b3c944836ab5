/**
 * Siting analysis on computed yields: suitable land, the score, zonal statistics and candidate areas. Start at
 * {@link org.tiltmap.layers.compute.siting.Comparison}. {@link org.tiltmap.layers.compute.siting.Ranking} orders
 * regions or sites for a report.
 */
package org.tiltmap.layers.compute.siting;
