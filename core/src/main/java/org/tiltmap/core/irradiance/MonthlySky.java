package org.tiltmap.core.irradiance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tiltmap.core.climate.MonthMeans;
import org.tiltmap.core.sun.AirMass;
import org.tiltmap.core.sun.Almanac;

/** Turns a month's means into sky samples that keep its global and diffuse totals. */
final class MonthlySky {
    /**
     * The extinction of the clearest atmosphere. It caps DNI where twilight inflates a dark month's clearness index.
     */
    private static final double MIN_EXTINCTION = 0.15;

    private static final int HALF = MeanDay.STEPS / 2;

    private final SkySampler sampler;
    private final MeanDay day;
    private final MonthMeans means;
    private final double[] beamPath = new double[HALF];
    private final double[] logCosZenith = new double[HALF];
    private final boolean folded;
    private final SkySample[][] samples;

    private MonthlySky(SkySampler sampler, MeanDay day, MonthMeans means, boolean folded) {
        this.folded = folded;
        this.samples = new SkySample[folded ? HALF : MeanDay.STEPS][];
        Arrays.setAll(samples, step -> new SkySample[DayClasses.COUNT]);
        this.sampler = sampler;
        this.day = day;
        this.means = means;
        for (int step = 0; step < HALF; step++) {
            beamPath[step] = AirMass.beamPath(day.suns[step].airMass());
            logCosZenith[step] = Math.log(day.suns[step].cosZenith());
        }
    }

    /** @param folded whether each step of the morning also stands for its mirror image in the afternoon */
    static List<SunStep> steps(SkySampler sampler, double latitudeDeg, MonthMeans means, boolean folded) {
        if (means.ghiKwhM2Day() <= 0) {
            return List.of();
        }
        MeanDay day = new MeanDay(latitudeDeg, means.month());
        if (day.isDark() || day.suns[0].cosZenith() <= 0) {
            return List.of(twilight(day, means));
        }
        return new MonthlySky(sampler, day, means, folded).sunlit();
    }

    /** The physical upper limit of the beam transmittance. */
    static double maxBeamTransmittance(double beamPath) {
        return Math.exp(-MIN_EXTINCTION * beamPath);
    }

    /** Irradiation measured in polar night is treated as isotropic diffuse, over some hours around noon. */
    private static SunStep twilight(MeanDay day, MonthMeans means) {
        double hoursADay = 6;
        double dhi = 1000 * means.ghiKwhM2Day() / hoursADay;
        double hours = hoursADay * Almanac.daysIn(means.month());
        SkyModel.Components isotropic = new SkyModel.Components(dhi, 0, 0);
        return day.step(HALF, new SkySample(hours, 0, dhi, isotropic, means.temperatureC(), means.windMs()));
    }

    private List<SunStep> sunlit() {
        double ghiWhM2 = 1000 * means.ghiKwhM2Day() * Almanac.daysIn(means.month());
        double[] clearness = DayClasses.clearness(ghiWhM2 / day.extraterrestrialWhM2);
        double[] beamFractions = new double[DayClasses.COUNT];
        Arrays.setAll(beamFractions, c -> 1 - sampler.diffuseFraction().ofDay(clearness[c], day.sunsetRad));
        DayClasses.matchBeamFraction(
                clearness,
                beamFractions,
                means.dhiKwhM2Day().isPresent()
                        ? 1 - means.dhiKwhM2Day().getAsDouble() / means.ghiKwhM2Day()
                        : modelledBeamFraction(clearness, beamFractions));
        for (int c = 0; c < DayClasses.COUNT; c++) {
            sampleDayClass(c, clearness[c], beamFractions[c]);
        }
        List<SunStep> steps = new ArrayList<>(samples.length);
        for (int step = 0; step < samples.length; step++) {
            steps.add(day.step(step, samples[step]));
        }
        return steps;
    }

    private double modelledBeamFraction(double[] clearness, double[] beamFractions) {
        double global = 0;
        double beam = 0;
        for (int c = 0; c < DayClasses.COUNT; c++) {
            global += clearness[c];
            beam += clearness[c] * beamFractions[c];
        }
        return sampler.dayShape()
                .beam()
                .applied(beam / global, global / DayClasses.COUNT, means.temperatureC(), day.latitudeRad);
    }

    /** Computes the morning of one day class. The afternoon mirrors it, except for the air temperature. */
    private void sampleDayClass(int dayClass, double clearness, double beamFraction) {
        double extinction = sampler.dayShape().extinction(clearness * (1 - beamFraction));
        double power = sampler.dayShape().diffusePower(beamFraction);

        double[] beam = new double[HALF];
        double[] diffuse = new double[HALF];
        double beamSum = 0;
        double diffuseSum = 0;
        for (int step = 0; step < HALF; step++) {
            beam[step] = Math.exp(-extinction * beamPath[step]);
            diffuse[step] = Math.exp(power * logCosZenith[step]);
            beamSum += beam[step] * day.suns[step].cosZenith();
            diffuseSum += diffuse[step];
        }
        double morningSumWM2 = clearness * day.extraterrestrialWhM2 / day.stepHours / 2;
        double maxNoonDniWM2 = day.suns[0].extraterrestrialWM2() * maxBeamTransmittance(beamPath[HALF - 1]);
        double beamScale = Math.min(morningSumWM2 * beamFraction / beamSum, maxNoonDniWM2 / beam[HALF - 1]);
        double diffuseScale = Math.max(0, morningSumWM2 - beamScale * beamSum) / diffuseSum;
        double amplitudeC = sampler.dayShape().temperatureRange(day.latitudeRad) * DailyCycle.warmingC(1, clearness);
        double hours = day.stepHours / DayClasses.COUNT;
        for (int step = 0; step < HALF; step++) {
            double dni = beamScale * beam[step];
            double dhi = diffuseScale * diffuse[step];
            SkyModel.Components components = sampler.model().split(day.suns[step], dni, dhi);
            int afternoon = MeanDay.STEPS - 1 - step;
            double morningC = means.temperatureC() + amplitudeC * day.phase(step);
            double afternoonC = means.temperatureC() + amplitudeC * day.phase(afternoon);
            if (folded) {
                samples[step][dayClass] =
                        new SkySample(2 * hours, dni, dhi, components, (morningC + afternoonC) / 2, means.windMs());
            } else {
                samples[step][dayClass] = new SkySample(hours, dni, dhi, components, morningC, means.windMs());
                samples[afternoon][dayClass] = new SkySample(hours, dni, dhi, components, afternoonC, means.windMs());
            }
        }
    }
}
