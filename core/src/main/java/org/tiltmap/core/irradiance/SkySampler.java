package org.tiltmap.core.irradiance;

import java.time.Year;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.tiltmap.core.climate.ClearSkyClimate;
import org.tiltmap.core.climate.Climate;
import org.tiltmap.core.climate.ClimateZone;
import org.tiltmap.core.climate.HourlyClimate;
import org.tiltmap.core.climate.MonthMeans;
import org.tiltmap.core.climate.MonthlyClimate;
import org.tiltmap.core.sun.Almanac;
import org.tiltmap.core.sun.Direction;
import org.tiltmap.core.sun.SunPatch;
import org.tiltmap.core.sun.SunPosition;

/** Turns any climate into a year of sky samples. */
public record SkySampler(
        SkyModel model,
        DiffuseFraction diffuseFraction,
        Hottel.Type hottelType,
        DayShape dayShape,
        MeanDayModel meanDay) {
    /** The clearness index of a clear day, used for its temperature range. */
    private static final double CLEAR_DAY_CLEARNESS = 0.7;

    public SkyYear year(double latitudeDeg, Climate climate) {
        if (climate instanceof HourlyClimate hourly && meanDay == MeanDayModel.CLASSES) {
            return HourlySky.year(this, latitudeDeg, hourly);
        }
        MonthlyClimate means = climate.means();
        if (climate instanceof ClearSkyClimate clear) {
            ClimateZone zone = ClimateZone.of(ClimateZone.Traits.of(means, latitudeDeg), clear.altitudeM());
            return new SkyYear(month -> {
                Hottel atmosphere = Hottel.of(clear.altitudeM(), hottelType.resolved(latitudeDeg, month, zone));
                List<SunStep> steps = clearSky(new MeanDay(latitudeDeg, month), atmosphere, means.month(month));
                return meanDay == MeanDayModel.CLASSES
                        ? over(steps, means.month(month))
                        : month(latitudeDeg, withIrradiationOf(steps, means.month(month)));
            });
        }
        return new SkyYear(month -> month(latitudeDeg, means.month(month)));
    }

    public List<SunStep> month(double latitudeDeg, MonthMeans means) {
        return over(
                meanDay == MeanDayModel.CLASSES
                        ? MonthlySky.steps(this, latitudeDeg, means, false)
                        : TextbookSky.steps(this, latitudeDeg, means),
                means);
    }

    /**
     * A month with its afternoon folded onto its morning: each step has the hours of both, and their mean air
     * temperature. It serves only under an open sky, and only for some arrays. The textbook models are not folded.
     */
    public List<SunStep> foldedMonth(double latitudeDeg, MonthMeans means) {
        return meanDay == MeanDayModel.CLASSES
                ? over(MonthlySky.steps(this, latitudeDeg, means, true), means)
                : month(latitudeDeg, means);
    }

    /** Twelve of {@link #foldedMonth}. */
    public SkyYear foldedYear(double latitudeDeg, MonthlyClimate climate) {
        return new SkyYear(month -> foldedMonth(latitudeDeg, climate.month(month)));
    }

    /**
     * One clear-sky day at 25 C in still air, in equal steps of solar time. Steps whose middle is dark are left out.
     *
     * @param day counted from 0
     */
    public List<SunStep> clearDay(
            double latitudeDeg,
            double altitudeM,
            ClimateZone zone,
            int day,
            double fromHour,
            double toHour,
            int count) {
        int month = Year.of(2022).atDay(day + 1).getMonthValue() - 1;
        Hottel atmosphere = Hottel.of(altitudeM, hottelType.resolved(latitudeDeg, month, zone));
        double latitudeRad = Math.toRadians(latitudeDeg);
        double declinationRad = Almanac.declinationRad(day);
        double hours = (toHour - fromHour) / count;
        double spanRad = Math.toRadians(15 * hours);
        List<SunStep> steps = new ArrayList<>();
        for (int step = 0; step < count; step++) {
            double fromRad = Math.toRadians(15 * (fromHour - 12)) + step * spanRad;
            Direction sun = new SunPosition(declinationRad, fromRad + spanRad / 2).seenFrom(latitudeRad);
            if (sun.up() > 0) {
                SkySample sample =
                        clear(SkyModel.Sun.of(sun.up(), Almanac.extraterrestrialWM2(day)), atmosphere, hours, 25, 0);
                SunPatch patch = new SunPatch.Arc(latitudeRad, declinationRad, fromRad, fromRad + spanRad);
                steps.add(new SunStep(sun, patch, new SkySample[] {sample}));
            }
        }
        return steps;
    }

    private List<SunStep> clearSky(MeanDay day, Hottel atmosphere, MonthMeans means) {
        List<SunStep> steps = new ArrayList<>();
        for (int step = 0; step < MeanDay.STEPS && !day.isDark(); step++) {
            if (day.suns[step].cosZenith() > 0) {
                double airTemperatureC = means.temperatureC() + day.warmingC(step, CLEAR_DAY_CLEARNESS);
                steps.add(day.step(
                        step, clear(day.suns[step], atmosphere, day.stepHours, airTemperatureC, means.windMs())));
            }
        }
        return steps;
    }

    private SkySample clear(SkyModel.Sun sun, Hottel atmosphere, double hours, double airTemperatureC, double windMs) {
        double transmittance = atmosphere.beamTransmittance(sun.cosZenith());
        double dni = sun.extraterrestrialWM2() * transmittance;
        double dhi = sun.extraterrestrialWM2() * sun.cosZenith() * Hottel.diffuseTransmittance(transmittance);
        return new SkySample(hours, dni, dhi, model.split(sun, dni, dhi), airTemperatureC, windMs);
    }

    private static MonthMeans withIrradiationOf(List<SunStep> steps, MonthMeans means) {
        int days = Almanac.daysIn(means.month());

        return new MonthMeans(
                means.month(),
                steps.stream().mapToDouble(SunStep::ghiKwhM2).sum() / days,
                OptionalDouble.of(SunStep.dhiWhM2(steps) / 1000 / days),
                means.temperatureC(),
                means.windMs(),
                means.albedo());
    }

    private static List<SunStep> over(List<SunStep> steps, MonthMeans means) {
        GroundState ground = GroundState.of(means);
        List<SunStep> result = new ArrayList<>(steps.size());
        steps.forEach(step -> result.add(step.over(ground)));
        return result;
    }
}
