/**
 * Rasters from the web, downloaded before a run reads them. Enter at {@link OnlineDem#open} for heights, and at
 * {@link OnlineRasters} for the rest.
 */
package org.tiltmap.layers.input.online;
