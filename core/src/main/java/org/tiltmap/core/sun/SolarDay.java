package org.tiltmap.core.sun;

import org.tiltmap.core.support.ArcTangent;

/** Whether the sun rises and sets on a day, and when. Geometric: the centre of the disc, without refraction. */
public sealed interface SolarDay {
    /** The hour angle at which daylight ends: 0 in polar night, pi in polar day. */
    double sunsetRad();

    record RisesAndSets(double sunsetRad) implements SolarDay {}

    record PolarDay() implements SolarDay {
        @Override
        public double sunsetRad() {
            return Math.PI;
        }
    }

    record PolarNight() implements SolarDay {
        @Override
        public double sunsetRad() {
            return 0;
        }
    }

    static SolarDay of(double latitudeRad, double declinationRad) {
        return ofPath(
                Math.sin(latitudeRad) * Math.sin(declinationRad), Math.cos(latitudeRad) * Math.cos(declinationRad));
    }

    /** The day's integral of cos z, in hours, for the path cos z = offset + swing cos(hour angle). */
    static double cosZenithHours(double offset, double amplitude) {
        double sunset = ofPath(offset, amplitude).sunsetRad();
        return 24 / Math.PI * (offset * sunset + amplitude * Math.sin(sunset));
    }

    private static SolarDay ofPath(double offset, double amplitude) {
        if (offset >= amplitude) {
            return new PolarDay();
        }
        return offset <= -amplitude
                ? new PolarNight()
                : new RisesAndSets(ArcTangent.of(Math.sqrt((amplitude - offset) * (amplitude + offset)), -offset));
    }
}
