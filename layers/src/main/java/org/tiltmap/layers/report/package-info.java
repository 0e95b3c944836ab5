/**
 * Formats a finished ranking as an HTML report, and simulates nothing. Start at
 * {@link org.tiltmap.layers.report.RegionReport} or {@link org.tiltmap.layers.report.SiteReport}.
 */
package org.tiltmap.layers.report;
