package org.tiltmap.core.irradiance;

import org.tiltmap.core.sun.Almanac;
import org.tiltmap.core.sun.Direction;
import org.tiltmap.core.sun.SolarDay;
import org.tiltmap.core.sun.SunPatch;
import org.tiltmap.core.sun.SunPosition;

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
        double sinLatitude = Math.sin(latitudeRad);
        double cosLatitude = Math.cos(latitudeRad);
        double irradiation = 0;
        double declinationSum = 0;
        double normalSum = 0;
        for (int day = Almanac.firstDay(month); day < Almanac.firstDay(month + 1); day++) {
            double dayIrradiation = Almanac.extraterrestrialWhM2(sinLatitude, cosLatitude, day);
            irradiation += dayIrradiation;
            declinationSum += dayIrradiation * Almanac.declinationRad(day);
            normalSum += dayIrradiation * Almanac.extraterrestrialWM2(day);
        }
        this.extraterrestrialWhM2 = irradiation;
        int middle = Almanac.firstDay(month) + 15;
        double declination = irradiation > 0 ? declinationSum / irradiation : Almanac.declinationRad(middle);
        double normal = irradiation > 0 ? normalSum / irradiation : Almanac.extraterrestrialWM2(middle);
        this.sunsetRad = SolarDay.of(latitudeRad, declination).sunsetRad();

        for (int step = 0; step < STEPS; step++) {
            double hourAngle = sunsetRad * share(step + 0.5);
            directions[step] = new SunPosition(declination, hourAngle).seenFrom(latitudeRad);
            suns[step] = step < STEPS / 2 ? SkyModel.Sun.of(directions[step].up(), normal) : suns[STEPS - 1 - step];
            phases[step] = DailyCycle.phase(cosLatitude, hourAngle);
        }
        double meanDayIrradiation = normal
                * SolarDay.cosZenithHours(sinLatitude * Math.sin(declination), cosLatitude * Math.cos(declination));
        this.stepHours =
                meanDayIrradiation > 0 ? irradiation / meanDayIrradiation * 24 * sunsetRad / Math.PI / STEPS : 0;
    }

    boolean isDark() {
        return stepHours <= 0;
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
