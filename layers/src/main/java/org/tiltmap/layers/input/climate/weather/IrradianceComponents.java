package org.tiltmap.layers.input.climate.weather;

import org.tiltmap.core.climate.WeatherRecord;
import org.tiltmap.core.irradiance.DiffuseFraction;
import org.tiltmap.core.irradiance.StepSun;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Text;

/** Makes GHI, DNI and DHI consistent in each step, and derives any missing component from the others. */
final class IrradianceComponents {
    /** Wider than the closure limits of the Baseline Surface Radiation Network, since hourly means close less well. */
    private static final double MAX_CLOSURE_FRACTION = 0.2;

    private static final double MAX_CLOSURE_W_M2 = 60;

    private int daylightSteps;
    private int modelled;
    private int contradictory;

    private IrradianceComponents() {}

    /** The measured GHI, or else the sum of its components; NaN if the step has neither. */
    static double ghi(Day day, int step, StepSun sun) {
        double ghi = day.of(WeatherVariable.GHI)[step];
        double sum = day.of(WeatherVariable.DHI)[step] + beam(day, step, sun);
        return ghi > 0 || Double.isNaN(sum) ? ghi : sum;
    }

    private static double beam(Day day, int step, StepSun sun) {
        float dni = day.of(WeatherVariable.DNI)[step];
        return Float.isNaN(dni) ? day.of(WeatherVariable.BHI)[step] : dni * Math.max(0, sun.cosZenith());
    }

    /** Afterwards a step has all three, none, or GHI alone if the file has nothing else. */
    static void complete(Days days, Notices notices) {
        days.clearUnused(WeatherVariable.IRRADIANCE);
        boolean split = days.has(WeatherVariable.DNI) || days.has(WeatherVariable.DHI) || days.has(WeatherVariable.BHI);
        IrradianceComponents components = new IrradianceComponents();
        for (Day day : days.all()) {
            StepSun[] suns = days.sunPositions(day);
            for (int step = 0; step < days.steps; step++) {
                components.complete(day, step, suns[step], split);
            }
        }
        if (!split) {
            notices.add(
                    days.source
                            + " has only global irradiance (GHI). The diffuse fraction is modelled, which makes the yields of tilted planes and trackers less certain.");
        }
        if (components.modelled > 0) {
            notices.add(Text.format(
                    "%s: in %.2f %% of its daylight steps DNI and DHI are %s, and are modelled from GHI.",
                    days.source,
                    Math.max(0.01, 100.0 * components.modelled / components.daylightSteps),
                    components.contradictory > 0 ? "missing or do not add up to GHI" : "missing"));
        }
    }

    private void complete(Day day, int step, StepSun sun, boolean hasSplit) {
        double ghi = ghi(day, step, sun);
        boolean night = sun.cosZenith() < -0.2;
        ghi = night || (Double.isNaN(ghi) && sun.cosZenith() <= 0) ? 0 : ghi;
        day.of(WeatherVariable.GHI)[step] = (float) ghi;
        if (hasSplit) {
            WeatherRecord.Split split = night
                    ? new WeatherRecord.Split(0, 0)
                    : Double.isNaN(ghi) ? new WeatherRecord.Split(ghi, ghi) : split(day, step, sun, ghi);
            day.set(step, split);
        }
    }

    private WeatherRecord.Split split(Day day, int step, StepSun sun, double ghi) {
        double dni = day.of(WeatherVariable.DNI)[step];
        double dhi = day.of(WeatherVariable.DHI)[step];
        double beam = beam(day, step, sun);
        daylightSteps += ghi > 0 ? 1 : 0;
        // If one component is missing, the other only has to stay below GHI.
        double closureError =
                Double.isNaN(beam) ? dhi - ghi : Double.isNaN(dhi) ? beam - ghi : Math.abs(beam + dhi - ghi);
        if (!(closureError <= Math.max(MAX_CLOSURE_W_M2, MAX_CLOSURE_FRACTION * ghi))) {
            modelled += ghi > 0 ? 1 : 0;
            contradictory += Double.isNaN(closureError) ? 0 : 1;
            return sun.split(ghi, DiffuseFraction.ERBS);
        }
        if (Double.isNaN(dni)) {
            return sun.split(ghi, Double.isNaN(dhi) ? ghi - beam : dhi);
        }
        return new WeatherRecord.Split(dni, Double.isNaN(dhi) ? Math.max(0, ghi - beam) : dhi);
    }
}
