/**
 * Converts a climate to weighted samples of DNI and DHI, by decomposition and day-shape models. Start at
 * {@link SkySampler#year}. {@link SkyModel} splits DHI into isotropic, circumsolar and horizon-brightening components.
 */
package org.tiltmap.core.irradiance;
