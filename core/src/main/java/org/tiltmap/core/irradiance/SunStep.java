package org.tiltmap.core.irradiance;

import org.tiltmap.core.sun.Direction;
import org.tiltmap.core.sun.SunPatch;

/** One solar position, with the weather states that occur at it. */
public record SunStep(Direction sun, SunPatch patch, SkySample[] samples) {
    /** Global horizontal irradiation under an open sky. */
    public double ghiKwhM2() {
        double sumWh = 0;
        for (SkySample sample : samples) {
            sumWh += sample.hours() * (sample.dniWM2() * Math.max(0, sun.up()) + sample.dhiWM2());
        }
        return sumWh / 1000;
    }
}
