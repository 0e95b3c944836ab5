package org.tiltmap.core.climate;

import java.util.OptionalDouble;

/** One month of a monthly climate. */
public record MonthMeans(
        int month, double ghiKwhM2Day, OptionalDouble dhiKwhM2Day, double temperatureC, double windMs) {}
