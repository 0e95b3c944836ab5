package org.tiltmap.layers.input.climate.weather;

import java.util.Arrays;
import org.tiltmap.core.climate.WeatherRecord;
import org.tiltmap.core.irradiance.DiffuseShare;
import org.tiltmap.core.irradiance.StepSun;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Text;

/** Makes global, direct and diffuse light agree in each step, working out those that are missing from the others. */
final class IrradianceComponents {
    /** Wider than the closure limits of the Baseline Surface Radiation Network, since hourly means close less well. */
    private static final double MISFIT_SHARE = 0.2;

    private static final double MISFIT_W_M2 = 60;

    private int lit;
    private int modelled;
    private int contradictory;

    private IrradianceComponents() {}

    /** Measured, or else the sum of its parts; NaN if neither is there. */
    static double global(Day day, int step, StepSun sun) {
        double global = day.of(WeatherVariable.GHI)[step];
        double sum = day.of(WeatherVariable.DHI)[step] + beam(day, step, sun);
        return global > 0 || Double.isNaN(sum) ? global : sum;
    }

    private static double beam(Day day, int step, StepSun sun) {
        float normal = day.of(WeatherVariable.DNI)[step];
        return Float.isNaN(normal) ? day.of(WeatherVariable.BHI)[step] : normal * Math.max(0, sun.cosZenith());
    }

    /** Afterwards a step has all three, none, or GHI alone if the file has nothing else. */
    static void complete(Days days, Notices notices) {
        for (WeatherVariable variable : WeatherVariable.LIGHT) {
            if (!days.has(variable)) {
                days.all().forEach(day -> Arrays.fill(day.of(variable), Float.NaN));
            }
        }
        boolean split = days.has(WeatherVariable.DNI) || days.has(WeatherVariable.DHI) || days.has(WeatherVariable.BHI);
        IrradianceComponents parts = new IrradianceComponents();
        for (Day day : days.all()) {
            StepSun[] suns = days.suns(day);
            for (int step = 0; step < days.steps; step++) {
                parts.complete(day, step, suns[step], split);
            }
        }
        if (!split) {
            notices.add(
                    days.source
                            + " has only global light. Its diffuse share is modelled, which makes tilted and tracking yields less sure.");
        }
        if (parts.modelled > 0) {
            notices.add(Text.format(
                    "%s: in %.2f %% of its lit steps direct and diffuse light are %s, and are modelled from global light.",
                    days.source,
                    Math.max(0.01, 100.0 * parts.modelled / parts.lit),
                    parts.contradictory > 0 ? "missing or do not add up to the global" : "missing"));
        }
    }

    private void complete(Day day, int step, StepSun sun, boolean hasSplit) {
        double global = global(day, step, sun);
        boolean night = sun.cosZenith() < -0.2;
        global = night || (Double.isNaN(global) && sun.cosZenith() <= 0) ? 0 : global;
        day.of(WeatherVariable.GHI)[step] = (float) global;
        if (hasSplit) {
            WeatherRecord.Split split = night
                    ? new WeatherRecord.Split(0, 0)
                    : Double.isNaN(global) ? new WeatherRecord.Split(global, global) : split(day, step, sun, global);
            day.set(step, split);
        }
    }

    private WeatherRecord.Split split(Day day, int step, StepSun sun, double global) {
        double normal = day.of(WeatherVariable.DNI)[step];
        double diffuse = day.of(WeatherVariable.DHI)[step];
        double beam = beam(day, step, sun);
        lit += global > 0 ? 1 : 0;
        // With one part missing, the other must merely not exceed the whole.
        double misfit = Double.isNaN(beam)
                ? diffuse - global
                : Double.isNaN(diffuse) ? beam - global : Math.abs(beam + diffuse - global);
        if (!(misfit <= Math.max(MISFIT_W_M2, MISFIT_SHARE * global))) {
            modelled += global > 0 ? 1 : 0;
            contradictory += Double.isNaN(misfit) ? 0 : 1;
            return sun.split(global, DiffuseShare.ERBS);
        }
        if (Double.isNaN(normal)) {
            return sun.split(global, Double.isNaN(diffuse) ? global - beam : diffuse);
        }
        return new WeatherRecord.Split(normal, Double.isNaN(diffuse) ? Math.max(0, global - beam) : diffuse);
    }
}
