package org.tiltmap.layers.input.climate.weather;

import java.util.Collection;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.tiltmap.core.sun.SunPosition;

/** Measures by how much a file's light comes after the sun, as its clock now stands. */
final class IrradianceLag {
    /** Even an overcast day passes this soon after sunrise, so light cut off here is even about noon in any weather. */
    private static final double DAYLIGHT_W_M2 = 30;

    private static final double SECONDS_PER_RAD = Days.DAY_S / (2 * Math.PI);
    private static final int SEARCH_S = 5400;
    private static final int SAMPLED_STEPS = 4000;

    private final Days days;

    IrradianceLag(Days days) {
        this.days = days;
    }

    /** From the middle of the daylight to solar noon; NaN if the days have no clear night and day. */
    double ofDaylightS(Collection<Day> some) {
        double sin = 0;
        double cos = 0;
        double total = 0;
        for (Day day : some) {
            if (hasHoles(day)) {
                continue;
            }
            double first = SunPosition.at(days.middle(day, 0), days.station.longitudeDeg())
                    .hourAngleRad();
            for (int step = 0; step < days.steps; step++) {
                double weight = Math.min(DAYLIGHT_W_M2, light(day, step));
                if (weight > 0) {
                    sin += weight * Math.sin(first + step * days.stepS() / SECONDS_PER_RAD);
                    cos += weight * Math.cos(first + step * days.stepS() / SECONDS_PER_RAD);
                    total += weight;
                }
            }
        }
        return Math.hypot(sin, cos) > 0.1 * total ? Math.atan2(sin, cos) * SECONDS_PER_RAD : Double.NaN;
    }

    static double light(Day day, int step) {
        float global = day.of(WeatherVariable.GHI)[step];
        float diffuse = day.of(WeatherVariable.DHI)[step];
        return global > 0 || Float.isNaN(diffuse)
                ? global
                : diffuse + (day.of(WeatherVariable.DNI)[step] > 0 ? day.of(WeatherVariable.DNI)[step] / 10 : 0);
    }

    /** A gap that begins or ends in bright light would pass for dusk or dawn. Nights that are left out do not. */
    private boolean hasHoles(Day day) {
        double brightWM2 = 300 * Math.sqrt(days.stepS() / 3600.0);
        for (int step = 0; step < days.steps; step++) {
            double here = light(day, step);
            double next = light(day, (step + 1) % days.steps);
            if ((Double.isNaN(here) && next > brightWM2) || (Double.isNaN(next) && here > brightWM2)) {
                return true;
            }
        }
        return false;
    }

    /** The lag at which GHI is DNI cos z + DHI, to the minute; NaN unless the file has all three and they single one out. */
    double ofPartsS(double nearS) {
        int stride = 1 + days.byDate.size() * days.steps / SAMPLED_STEPS;
        double[] misfits = new double[2 * SEARCH_S / 60 + 1];
        double firstS = 60 * Math.rint(nearS / 60) - SEARCH_S;
        double latitudeRad = Math.toRadians(days.station.latitudeDeg());
        for (Day day : days.all()) {
            for (int step = 0; step < days.steps && day.date.toEpochDay() % stride == 0; step++) {
                double beam = day.of(WeatherVariable.GHI)[step] - day.of(WeatherVariable.DHI)[step];
                double dni = day.of(WeatherVariable.DNI)[step];
                if (beam > 0 && dni > 100) {
                    SunPosition sun = SunPosition.at(days.middle(day, step), days.station.longitudeDeg());
                    double offset = Math.sin(latitudeRad) * Math.sin(sun.declinationRad());
                    double swing = Math.cos(latitudeRad) * Math.cos(sun.declinationRad());
                    for (int i = 0; i < misfits.length; i++) {
                        misfits[i] += Math.abs(beam
                                - dni
                                        * (offset
                                                + swing
                                                        * Math.cos(sun.hourAngleRad()
                                                                - (firstS + 60 * i) / SECONDS_PER_RAD)));
                    }
                }
            }
        }
        int best = IntStream.range(0, misfits.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> misfits[i]))
                .orElseThrow();
        boolean sharp = best >= 30
                && best + 30 < misfits.length
                && 2 * misfits[best] < Math.min(misfits[best - 30], misfits[best + 30]);
        return sharp ? firstS + 60 * best : Double.NaN;
    }
}
