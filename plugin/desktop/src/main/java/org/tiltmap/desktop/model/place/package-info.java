/**
 * Detailed results for one cell or site of a run. Start at {@link LocationProfiler}; {@link SiteSet} assesses a table
 * of sites.
 */
package org.tiltmap.desktop.model.place;
