package org.tiltmap.core.climate;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The weather of one time step, complete and in SI units.
 *
 * @param middle the instant that the irradiances stand for: the middle of a mean, or the time of an instantaneous value
 * @param month the calendar month in which the file counts this step, January being 0
 * @param split null where only GHI was measured
 */
public record WeatherRecord(
        Instant middle, int month, double ghiWM2, @Nullable Split split, double temperatureC, double windMs) {
    /** Direct normal and diffuse horizontal irradiance. */
    public record Split(double dniWM2, double dhiWM2) {}
}
