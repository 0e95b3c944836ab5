package org.tiltmap.core.irradiance;

import org.tiltmap.core.sun.Direction;
import org.tiltmap.core.sun.SunPatch;

/** One position of the sun with the states of the weather that occur under it. */
public record SunStep(Direction sun, SunPatch patch, SkySample[] samples) {
    /** Open-sky irradiation on a level plane. */
    public double ghiKwhM2() {
        double sumWh = 0;
        for (SkySample sample : samples) {
            sumWh += sample.hours() * (sample.dniWM2() * Math.max(0, sun.up()) + sample.dhiWM2());
        }
        return sumWh / 1000;
    }
}
