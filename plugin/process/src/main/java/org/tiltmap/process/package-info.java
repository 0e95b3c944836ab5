/**
 * The plugin for GeoTools hosts such as GeoServer. {@link org.tiltmap.process.SolarProcessFactory} offers the
 * processes, and {@link org.tiltmap.process.SolarFunctionFactory} the filter functions.
 */
package org.tiltmap.process;
