package org.tiltmap.core.irradiance;

import org.tiltmap.core.sun.Almanac;
import org.tiltmap.core.sun.Direction;
import org.tiltmap.core.sun.SolarDay;
import org.tiltmap.core.sun.SolarMonth;
import org.tiltmap.core.sun.SunPatch;
import org.tiltmap.core.sun.SunPath;
import org.tiltmap.core.sun.TopOfAtmosphere;

/**
 * The representative day of a month, divided into equal steps of daylight. Its declination is the mean over the month's
 * days, weighted by extraterrestrial irradiation, so that a month which is partly polar night still has daylight.
 */
final class MeanDay {
    static final int STEPS = 16;

    final int month;
    final double sunsetRad;
    /** The hours of a year that one step stands for. */
    final double stepHours;
    /** The month's extraterrestrial horizontal irradiation; 0 in polar night. */
    final double extraterrestrialWhM2;

    final SkyModel.Sun[] suns = new SkyModel.Sun[STEPS];

    private final double[] phases = new double[STEPS];
    final double latitudeRad;
    private final Direction[] directions = new Direction[STEPS];

    MeanDay(double latitudeDeg, int month) {
        this.month = month;
        this.latitudeRad = Math.toRadians(latitudeDeg);
        SolarMonth means = TopOfAtmosphere.month(latitudeDeg, month);
        SunPath path = SunPath.of(latitudeRad, means.declinationRad());
        this.extraterrestrialWhM2 = 1000 * means.extraterrestrialKwhM2Day() * Almanac.daysIn(month);
        this.sunsetRad = SolarDay.of(latitudeRad, means.declinationRad()).sunsetRad();
        for (int step = 0; step < STEPS / 2; step++) {
            int afternoon = STEPS - 1 - step;
            double sin = Math.sin(sunsetRad * share(step + 0.5));
            double cos = Math.cos(sunsetRad * share(step + 0.5));
            directions[step] = path.at(sin, cos);
            directions[afternoon] = path.at(-sin, cos);
            suns[step] = SkyModel.Sun.of(directions[step].up(), means.normalWM2());
            suns[afternoon] = suns[step];
            phases[step] = DailyCycle.phase(path.cosLatitude(), sin, cos);
            phases[afternoon] = DailyCycle.phase(path.cosLatitude(), -sin, cos);
        }
        double meanDayWhM2 = means.normalWM2()
                * SolarDay.cosZenithHours(
                        path.sinLatitude() * path.sinDeclination(), path.cosLatitude() * path.cosDeclination());
        this.stepHours = meanDayWhM2 > 0 ? extraterrestrialWhM2 / meanDayWhM2 * 24 * sunsetRad / Math.PI / STEPS : 0;
    }

    boolean isDark() {
        return stepHours <= 0;
    }

    /** The step's place in the {@link DailyCycle}. */
    double phase(int step) {
        return phases[step];
    }

    /** Air temperature above the month's mean. */
    double warmingC(int step, double clearness) {
        return DailyCycle.warmingC(phases[step], clearness);
    }

    SunStep step(int step, SkySample... samples) {
        return new SunStep(
                directions[step], new SunPatch.ShareOfMonth(latitudeRad, month, share(step), share(step + 1)), samples);
    }

    private static double share(double step) {
        return 2 * step / STEPS - 1;
    }
}
