package org.tiltmap.core.pv.array;

import java.util.List;
import java.util.function.Function;
import org.tiltmap.core.irradiance.SkyModel;
import org.tiltmap.core.irradiance.SkySample;
import org.tiltmap.core.irradiance.SunStep;
import org.tiltmap.core.pv.module.PvSystem;
import org.tiltmap.core.sun.Direction;

/**
 * Converts sky samples to plane-of-array irradiance and energy: transposition, incidence angle modifier, cell
 * temperature and losses. Every yield is computed here.
 */
public record PlaneOfArrayModel(SkyModel sky, double albedo, PvSystem system) {
    /** A mount's plane geometry by solar position. That of a fixed plane is computed only once. */
    public Function<Direction, PlaneGeometry> planeGeometry(MountGeometry mount) {
        Function<Direction, PlaneGeometry> bySun =
                sun -> PlaneGeometry.of(mount.normal(sun), mount.rows(), sky, system.iam());
        if (!(mount instanceof MountGeometry.Fixed)) {
            return bySun;
        }
        PlaneGeometry fixed = bySun.apply(Direction.ZENITH);
        return sun -> fixed;
    }

    /** The irradiation and yield of some steps under an open sky. */
    public YieldAccumulator openSkyTotals(List<SunStep> steps, MountGeometry mount) {
        Function<Direction, PlaneGeometry> planes = planeGeometry(mount);
        YieldAccumulator totals = new YieldAccumulator();
        for (SunStep step : steps) {
            accumulate(step, planes.apply(step.sun()), 1, 1, 1, totals);
        }
        return totals;
    }

    /**
     * Adds one step to the totals. While terrain hides the sun, it also hides the circumsolar component and shades the
     * ground in front of the modules.
     *
     * @param sunVisible the fraction of the step in which the sun is above the terrain
     * @param skyVisible the fraction of the plane's open sky that terrain does not hide; horizonVisible likewise
     */
    public void accumulate(
            SunStep step,
            PlaneGeometry plane,
            double sunVisible,
            double skyVisible,
            double horizonVisible,
            YieldAccumulator totals) {
        if (sunVisible > 0) {
            accumulate(
                    step,
                    plane,
                    step.sun().up() > 0,
                    sunVisible,
                    plane.skyView() * skyVisible,
                    plane.horizonView() * horizonVisible,
                    totals);
        }
        if (sunVisible < 1) {
            accumulate(
                    step,
                    plane,
                    false,
                    1 - sunVisible,
                    plane.skyView() * skyVisible,
                    plane.horizonView() * horizonVisible,
                    totals);
        }
    }

    private void accumulate(
            SunStep step,
            PlaneGeometry plane,
            boolean sunlit,
            double timeFraction,
            double skyView,
            double horizonView,
            YieldAccumulator totals) {
        double cosZenith = step.sun().up();
        double cosIncidence = plane.normal().dot(step.sun());
        double beamFactor =
                sunlit && cosIncidence > 0 ? cosIncidence * plane.rows().unshadedFraction(cosIncidence, cosZenith) : 0;
        double effectiveBeamFactor = beamFactor > 0 ? beamFactor * system.iam().beam(cosIncidence) : 0;
        double groundPerDni = sunlit
                ? albedo * plane.groundView() * cosZenith * plane.rows().unshadedGroundFraction(cosIncidence, cosZenith)
                : 0;
        double groundPerDhi = albedo * plane.groundView() * plane.groundSkyView();
        double irradiationWh = 0;
        double energyWh = 0;
        for (SkySample sample : step.samples()) {
            SkyModel.Components components = sample.diffuse();
            double poaSkyDiffuse = components.isotropicWM2() * skyView
                    + components.circumsolarWM2() * beamFactor
                    + components.horizonWM2() * horizonView;
            if (poaSkyDiffuse < 0) {
                poaSkyDiffuse = 0;
            }
            double poaGroundDiffuse = sample.dniWM2() * groundPerDni + sample.dhiWM2() * groundPerDhi;
            double poaGlobal = sample.dniWM2() * beamFactor + poaSkyDiffuse + poaGroundDiffuse;
            double effectiveIrradiance = sample.dniWM2() * effectiveBeamFactor
                    + poaSkyDiffuse * plane.skyIam()
                    + poaGroundDiffuse * plane.groundIam();
            irradiationWh += sample.hours() * poaGlobal;
            energyWh += sample.hours()
                    * system.wattsPerKwp(
                            effectiveIrradiance,
                            system.cellTemperatureC(poaGlobal, sample.temperatureC(), sample.windMs()));
        }
        totals.add(timeFraction * irradiationWh / 1000, timeFraction * energyWh / 1000);
    }
}
