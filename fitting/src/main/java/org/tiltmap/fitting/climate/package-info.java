/**
 * Fits the built-in climate to global grids of irradiation, air temperature and altitude. Start at
 * {@link FitClimate#main}.
 */
package org.tiltmap.fitting.climate;
