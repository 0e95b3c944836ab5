/**
 * Computes layers for a table of points, each with its own climate, horizon and prices. Start at
 * {@link org.tiltmap.layers.compute.sites.SiteCalculator}.
 */
package org.tiltmap.layers.compute.sites;
