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
    public Function<Direction, PlaneGeometry> poses(MountGeometry mount) {
        Function<Direction, PlaneGeometry> moving =
                sun -> PlaneGeometry.of(mount.normal(sun), mount.rows(), sky, system.reflection());
        if (!(mount instanceof MountGeometry.Fixed)) {
            return moving;
        }
        PlaneGeometry still = moving.apply(Direction.ZENITH);
        return sun -> still;
    }

    /** The irradiation and yield of some steps under an open sky. */
    public YieldAccumulator open(List<SunStep> steps, MountGeometry mount) {
        Function<Direction, PlaneGeometry> poses = poses(mount);
        YieldAccumulator harvest = new YieldAccumulator();
        for (SunStep step : steps) {
            collect(step, poses.apply(step.sun()), 1, 1, 1, harvest);
        }
        return harvest;
    }

    /**
     * Adds one step to the totals. While terrain hides the sun, it also hides the circumsolar component and shades the
     * ground in front of the modules.
     *
     * @param sunSeen the fraction of the step in which the sun is above the terrain
     * @param skySeen the fraction of the plane's open sky that terrain does not hide; horizonVisible likewise for the
     *     horizon band
     */
    public void collect(
            SunStep step,
            PlaneGeometry pose,
            double sunSeen,
            double skySeen,
            double bandSeen,
            YieldAccumulator harvest) {
        if (sunSeen > 0) {
            collect(
                    step,
                    pose,
                    step.sun().up() > 0,
                    sunSeen,
                    pose.skyView() * skySeen,
                    pose.bandView() * bandSeen,
                    harvest);
        }
        if (sunSeen < 1) {
            collect(step, pose, false, 1 - sunSeen, pose.skyView() * skySeen, pose.bandView() * bandSeen, harvest);
        }
    }

    private void collect(
            SunStep step,
            PlaneGeometry pose,
            boolean sunny,
            double timeShare,
            double skyView,
            double bandView,
            YieldAccumulator harvest) {
        double cosZenith = step.sun().up();
        double cosIncidence = pose.normal().dot(step.sun());
        double facing = sunny && cosIncidence > 0 ? cosIncidence * pose.rows().litShare(cosIncidence, cosZenith) : 0;
        double facingPassed = facing > 0 ? facing * system.reflection().beam(cosIncidence) : 0;
        double groundByBeam = sunny
                ? albedo * pose.groundView() * cosZenith * pose.rows().litGroundShare(cosIncidence, cosZenith)
                : 0;
        double groundBySky = albedo * pose.groundView() * pose.groundSkyView();
        double irradiationWh = 0;
        double energyWh = 0;
        for (SkySample sample : step.samples()) {
            SkyModel.Parts parts = sample.diffuse();
            double fromSky =
                    parts.isotropicWM2() * skyView + parts.circumsolarWM2() * facing + parts.bandWM2() * bandView;
            if (fromSky < 0) {
                fromSky = 0;
            }
            double fromGround = sample.dniWM2() * groundByBeam + sample.dhiWM2() * groundBySky;
            double poa = sample.dniWM2() * facing + fromSky + fromGround;
            double passed = sample.dniWM2() * facingPassed + fromSky * pose.skyPass() + fromGround * pose.groundPass();
            irradiationWh += sample.hours() * poa;
            energyWh += sample.hours()
                    * system.wattsPerKwp(passed, system.cellTemperatureC(poa, sample.temperatureC(), sample.windMs()));
        }
        harvest.add(timeShare * irradiationWh / 1000, timeShare * energyWh / 1000);
    }
}
