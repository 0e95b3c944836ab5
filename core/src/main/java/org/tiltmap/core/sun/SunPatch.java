package org.tiltmap.core.sun;

/**
 * The part of the sky that the sun crosses during one time step. Terrain can hide the sun for part of a step, so
 * shading samples the whole patch. This avoids banding in the shadows.
 */
public sealed interface SunPatch {
    /** Receives positions above the horizon with the time spent at each, in any unit. */
    @FunctionalInterface
    interface Visitor {
        void visit(Direction sun, double time);
    }

    void sample(Visitor visitor);

    /** A segment of one day's path. */
    record Arc(double latitudeRad, double declinationRad, double fromHourAngleRad, double toHourAngleRad)
            implements SunPatch {
        /** Two degrees of the sun's travel. */
        private static final double STEP_RAD = Math.toRadians(2);

        @Override
        public void sample(Visitor visitor) {
            double span = toHourAngleRad - fromHourAngleRad;
            int points = Math.max(1, (int) Math.ceil(span / STEP_RAD));
            for (int i = 0; i < points; i++) {
                Direction sun = new SunPosition(declinationRad, fromHourAngleRad + span * (i + 0.5) / points)
                        .seenFrom(latitudeRad);
                if (sun.up() > 0) {
                    visitor.visit(sun, span / points);
                }
            }
        }
    }

    /** The same share of daylight, from -1 at sunrise to 1 at sunset, on each day of a month. */
    record ShareOfMonth(double latitudeRad, int month, double from, double to) implements SunPatch {
        private static final int DAYS = 6;
        private static final int TIMES = 5;

        @Override
        public void sample(Visitor visitor) {
            for (int i = 0; i < DAYS; i++) {
                double declination = Almanac.declinationRad(
                        Almanac.firstDay(month) + (int) ((i + 0.5) * Almanac.daysIn(month) / DAYS));
                double sunset = SolarDay.of(latitudeRad, declination).sunsetRad();
                for (int j = 0; j < TIMES && sunset > 0; j++) {
                    // Each day is offset a little, so that together they cover the step evenly.
                    double share = from + (to - from) * (j + ((5 * i) % DAYS + 0.5) / DAYS) / TIMES;
                    visitor.visit(new SunPosition(declination, share * sunset).seenFrom(latitudeRad), sunset);
                }
            }
        }
    }
}
