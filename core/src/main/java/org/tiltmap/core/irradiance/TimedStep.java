package org.tiltmap.core.irradiance;

import java.time.Instant;
import java.util.List;
import org.tiltmap.core.climate.HourlyClimate;

/** A step of weather that still knows when it happened, which a tracker's schedule needs. */
public record TimedStep(Instant middle, SunStep step) {
    /** The very steps of {@link SkySampler#year}, in the order of the records. */
    public static List<TimedStep> all(SkySampler sampler, double latitudeDeg, HourlyClimate climate) {
        return HourlySky.timed(sampler, latitudeDeg, climate);
    }
}
