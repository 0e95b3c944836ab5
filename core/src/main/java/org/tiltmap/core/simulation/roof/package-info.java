/**
 * The irradiation of a roof's facets and the modules that fit on them. Start at {@link RoofAssessor#assess}; {@link
 * RoofSystem} prices the result.
 */
package org.tiltmap.core.simulation.roof;
