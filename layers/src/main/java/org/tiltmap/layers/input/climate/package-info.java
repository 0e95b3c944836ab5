/**
 * Chooses and opens the climate of a run: built-in, clear sky, NASA POWER, grids or stations. Start at
 * {@link ClimateChoices#named}.
 */
package org.tiltmap.layers.input.climate;
