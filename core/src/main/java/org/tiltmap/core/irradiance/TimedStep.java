package org.tiltmap.core.irradiance;

import java.time.Instant;
import java.util.List;
import org.tiltmap.core.climate.HourlyClimate;

/** A weather step with its timestamp, which a tracker's schedule needs. */
public record TimedStep(Instant middle, SunStep step) {
    /** The same steps as {@link SkySampler#year}, in the order of the records. */
    public static List<TimedStep> all(SkySampler sampler, double latitudeDeg, HourlyClimate climate) {
        return HourlySky.timed(sampler, latitudeDeg, climate);
    }
}
