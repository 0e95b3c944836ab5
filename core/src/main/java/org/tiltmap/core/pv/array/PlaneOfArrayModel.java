package org.tiltmap.core.pv.array;

import java.util.List;
import java.util.function.Function;
import org.tiltmap.core.irradiance.SkyModel;
import org.tiltmap.core.irradiance.SkySample;
import org.tiltmap.core.irradiance.SunStep;
import org.tiltmap.core.pv.module.Inverter;
import org.tiltmap.core.pv.module.PvSystem;
import org.tiltmap.core.sun.Direction;

/**
 * Converts sky samples to plane-of-array irradiance and energy: transposition, incidence angle modifier, cell
 * temperature and losses. Every yield is computed here. The rear's irradiance is that of the infinite sheds model
 * (Mikofski et al. 2019).
 *
 * @param albedo of snow-free ground, where the climate gives none
 */
public record PlaneOfArrayModel(SkyModel sky, double albedo, PvSystem system, SnowModel snow) {
    /** What the racking leaves of the rear's irradiance, as in pvlib's infinite sheds. */
    private static final double REAR_UNSHADED = 0.98;

    public PlaneOfArrayModel with(Inverter inverter) {
        return new PlaneOfArrayModel(
                sky,
                albedo,
                new PvSystem(
                        system.iam(),
                        system.temperature(),
                        system.bifaciality(),
                        system.module(),
                        system.lossesPercent(),
                        inverter),
                snow);
    }

    public PlaneGeometry plane(Direction normal, ArrayLayout layout) {
        return PlaneGeometry.of(normal, layout, sky, system);
    }

    /** A mount's state in any step, for one thread. A fixed plane's geometry is computed only once. */
    public Function<SunStep, ArrayState> states(MountGeometry mount) {
        if (mount instanceof MountGeometry.Fixed fixed) {
            PlaneGeometry plane = plane(fixed.normal(), fixed.layout());
            return states(Mounting.FIXED, step -> plane);
        }
        return states(mount.mounting(), step -> plane(mount.normal(step.sun()), mount.layout()));
    }

    private Function<SunStep, ArrayState> states(Mounting mounting, Function<SunStep, PlaneGeometry> planes) {
        return new SnowCover(this, mounting, planes);
    }

    /** The irradiation and yield of some steps under an open sky. */
    public YieldAccumulator openSkyTotals(List<SunStep> steps, MountGeometry mount) {
        return openSkyTotals(steps, states(mount));
    }

    public YieldAccumulator openSkyTotals(List<SunStep> steps, Function<SunStep, ArrayState> states) {
        YieldAccumulator totals = new YieldAccumulator();
        for (SunStep step : steps) {
            accumulate(states.apply(step), 1, 1, 1, totals);
        }
        return totals;
    }

    /**
     * Adds one step to the totals. While terrain hides the sun, it also hides the circumsolar component and shades the
     * ground around the modules.
     *
     * @param sunVisible the fraction of the step in which the sun is above the terrain
     * @param skyVisible the fraction of the plane's open sky that terrain does not hide; horizonVisible likewise
     */
    public void accumulate(
            ArrayState array, double sunVisible, double skyVisible, double horizonVisible, YieldAccumulator totals) {
        if (sunVisible > 0) {
            accumulate(array, array.step().sun().up() > 0, sunVisible, skyVisible, horizonVisible, totals);
        }
        if (sunVisible < 1) {
            accumulate(array, false, 1 - sunVisible, skyVisible, horizonVisible, totals);
        }
    }

    private void accumulate(
            ArrayState array,
            boolean sunUp,
            double timeFraction,
            double skyVisible,
            double horizonVisible,
            YieldAccumulator totals) {
        PlaneGeometry plane = array.plane();
        PlaneGeometry.Face front = plane.front();
        PlaneGeometry.Face rear = plane.rear();
        ArrayLayout layout = plane.layout();
        Direction sun = array.step().sun();
        double cosToGround = layout.ground().dot(sun);
        double cosIncidence = plane.normal().dot(sun);
        boolean sunlit = sunUp && cosToGround > 0;
        double beam = sunlit && (cosIncidence > 0 || rear != null)
                ? Math.abs(cosIncidence) * layout.unshadedFraction(plane.normal(), sun)
                : 0;
        double beamIam = beam > 0 ? system.iam().beam(Math.abs(cosIncidence)) : 0;
        double frontBeam = cosIncidence > 0 ? beam : 0;
        double reflectedPerDni = sunlit
                ? array.albedo() * cosToGround * layout.rows().unshadedGroundFraction(cosIncidence, cosToGround)
                : 0;
        double reflectedPerDhi = array.albedo() * plane.groundSkyView();
        double skyView = front.skyView() * skyVisible;
        double horizonView = plane.horizonView() * horizonVisible;
        double irradiationWh = 0;
        double energyWh = 0;
        for (SkySample sample : array.step().samples()) {
            SkyModel.Components components = sample.diffuse();
            double poaSkyDiffuse = components.isotropicWM2() * skyView
                    + components.circumsolarWM2() * frontBeam
                    + components.horizonWM2() * horizonView;
            if (poaSkyDiffuse < 0) {
                poaSkyDiffuse = 0;
            }
            double reflected = sample.dniWM2() * reflectedPerDni + sample.dhiWM2() * reflectedPerDhi;
            double poaGroundDiffuse = reflected * front.groundView();
            double poaGlobal = sample.dniWM2() * frontBeam + poaSkyDiffuse + poaGroundDiffuse;
            double effective = sample.dniWM2() * frontBeam * beamIam
                    + poaSkyDiffuse * front.skyIam()
                    + poaGroundDiffuse * front.groundIam();
            double bothFaces = poaGlobal;
            if (rear != null) {
                double rearBeam = (sample.dniWM2() + components.circumsolarWM2()) * (beam - frontBeam);
                double rearSky = components.isotropicWM2() * rear.skyView() * skyVisible;
                double rearGround = reflected * rear.groundView();
                bothFaces += REAR_UNSHADED * (rearBeam + rearSky + rearGround);
                effective += REAR_UNSHADED
                        * system.bifaciality()
                        * (rearBeam * beamIam + rearSky * rear.skyIam() + rearGround * rear.groundIam());
            }
            double cellC = system.temperature().cellC(bothFaces, sample.temperatureC(), sample.windMs());
            irradiationWh += sample.hours() * poaGlobal;
            energyWh += sample.hours() * system.wattsPerKwp(effective, cellC, array.snowLoss());
        }
        totals.add(timeFraction * irradiationWh / 1000, timeFraction * energyWh / 1000);
    }
}
