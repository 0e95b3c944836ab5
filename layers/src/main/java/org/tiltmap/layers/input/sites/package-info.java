/** Reads each site's position, altitude and own climate from a table. Start at {@link SiteTable#read}. */
package org.tiltmap.layers.input.sites;
