package org.tiltmap.layers.input.climate.weather;

import org.jspecify.annotations.Nullable;
import org.tiltmap.core.support.Place;

/** What a file says, before any of it is checked against the sun. */
record WeatherLog(@Nullable Place station, TimeConvention clock, Readings readings, boolean includesHorizon) {}
