/**
 * Irradiation, air temperature and wind, as monthly means, hourly weather or a clear sky. Start at
 * {@link ClimateSource#at}, which gives the {@link Climate} of a place.
 */
package org.tiltmap.core.climate;
