package org.tiltmap.core.irradiance;

import java.util.ArrayList;
import java.util.List;
import org.tiltmap.core.climate.MonthMeans;
import org.tiltmap.core.sun.Almanac;

/**
 * The hours whose integral is the closed form of Liu and Jordan, or of Klein and Theilacker (Duffie and Beckman,
 * sections 2.19 and 2.20). It departs from the latter in two ways: the day is scaled to keep the measured total, which
 * their hourly ratios miss by about 1 %, and the beam is never negative, as theirs is at the ends of a very cloudy day.
 */
final class TextbookSky {
    private static final double SHORT_DAY_SUNSET_RAD = Math.toRadians(81.4);
    private static final double SEASON_BLEND_RAD = Math.toRadians(4);

    private TextbookSky() {}

    static List<SunStep> steps(SkySampler sampler, double latitudeDeg, MonthMeans means) {
        MeanDay day = new MeanDay(latitudeDeg, means.month());
        if (means.ghiKwhM2Day() <= 0 || day.isDark() || day.suns[0].cosZenith() <= 0) {
            return MonthlySky.steps(sampler, latitudeDeg, means, false);
        }
        double ghiWhM2 = 1000 * means.ghiKwhM2Day() * Almanac.daysIn(means.month());
        double clearness = ghiWhM2 / day.extraterrestrialWhM2;
        double diffuseFraction = means.dhiKwhM2Day().isPresent()
                ? means.dhiKwhM2Day().getAsDouble() / means.ghiKwhM2Day()
                : diffuseFraction(sampler.diffuseFraction(), clearness, day.sunsetRad);
        double[] hourlyFactors = new double[MeanDay.STEPS];
        double sum = 0;
        for (int step = 0; step < MeanDay.STEPS; step++) {
            double hourAngleRad = day.sunsetRad * ((2.0 * step + 1) / MeanDay.STEPS - 1);
            hourlyFactors[step] =
                    sampler.meanDay() == MeanDayModel.LIU_JORDAN ? 1 : hourlyFactor(day.sunsetRad, hourAngleRad);
            sum += hourlyFactors[step] * day.suns[step].cosZenith() * day.stepHours;
        }
        List<SunStep> steps = new ArrayList<>();
        for (int step = 0; step < MeanDay.STEPS; step++) {
            SkyModel.Sun sun = day.suns[step];
            // Twilight can raise a dark month's GHI above the extraterrestrial value.
            double dni = Math.min(
                    sun.extraterrestrialWM2(), Math.max(0, hourlyFactors[step] - diffuseFraction) * ghiWhM2 / sum);
            double dhi = (hourlyFactors[step] * ghiWhM2 / sum - dni) * sun.cosZenith();
            SkyModel.Components diffuse = SkyModel.ISOTROPIC.split(sun, dni, dhi);
            double airC = means.temperatureC() + day.warmingC(step, clearness);
            steps.add(day.step(step, new SkySample(day.stepHours, dni, dhi, diffuse, airC, means.windMs())));
        }
        return steps;
    }

    /** Collares-Pereira and Rabl's (1979) a + b cos w. */
    private static double hourlyFactor(double sunsetRad, double hourAngleRad) {
        double length = Math.sin(sunsetRad - Math.PI / 3);
        return 0.409 + 0.5016 * length + (0.6609 - 0.4767 * length) * Math.cos(hourAngleRad);
    }

    /** Erbs' curves for monthly means, blended around their boundary to avoid a visible line on maps. */
    private static double diffuseFraction(DiffuseFraction model, double clearness, double sunsetRad) {
        if (model != DiffuseFraction.ERBS) {
            return model.ofDay(clearness, sunsetRad);
        }
        double k = Math.min(clearness, 0.8);
        double shortDay = 1.391 + k * (-3.560 + k * (4.189 - k * 2.137));
        double longDay = 1.311 + k * (-3.022 + k * (3.427 - k * 1.821));
        double length = Math.max(0, Math.min(1, 0.5 + (sunsetRad - SHORT_DAY_SUNSET_RAD) / SEASON_BLEND_RAD));
        return Math.min(1, shortDay + length * (longDay - shortDay));
    }
}
