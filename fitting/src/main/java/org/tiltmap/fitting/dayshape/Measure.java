package org.tiltmap.fitting.dayshape;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.tiltmap.input.Notices;
import org.tiltmap.mount.Mount;
import org.tiltmap.mount.Quantity;
import org.tiltmap.mount.Rows;
import org.tiltmap.scenario.Scenario;
import org.tiltmap.site.Study;
import org.tiltmap.sky.SkySample;
import org.tiltmap.sky.SunStep;
import org.tiltmap.study.Studies;

/** What is summed over a month, once from its hours and once from its means. */
enum Measure {
    FLAT,
    FIXED,
    STEEP,
    ONE_AXIS,
    TWO_AXES,
    /** This and the next pin the beam's and the diffuse light's shapes apart, which yields alone do not. */
    DIRECT_NORMAL,
    DIFFUSE_BY_SUN_HEIGHT,
    DIFFUSE;

    private static final Study STUDY = Studies.load(Scenario.DEFAULT, new Notices());
    private static final double STEEPER_DEG = 25;

    double sum(List<SunStep> steps, double latitudeDeg) {
        return switch (this) {
            case FLAT -> energy(steps, southward(0));
            case FIXED -> energy(steps, southward(latitudeDeg));
            case STEEP -> energy(steps, southward(latitudeDeg + Math.copySign(STEEPER_DEG, latitudeDeg)));
            case ONE_AXIS -> energy(steps, STUDY.oneAxis());
            case TWO_AXES -> energy(steps, new Mount.TwoAxes());
            case DIRECT_NORMAL ->
                steps.stream()
                        .mapToDouble(step -> lightWhM2(step, SkySample::dniWM2))
                        .sum();
            case DIFFUSE_BY_SUN_HEIGHT ->
                steps.stream()
                        .mapToDouble(step -> lightWhM2(step, SkySample::dhiWM2)
                                * Math.max(0, step.sun().up()))
                        .sum();
            case DIFFUSE ->
                steps.stream()
                        .mapToDouble(step -> lightWhM2(step, SkySample::dhiWM2))
                        .sum();
        };
    }

    private static Mount southward(double tiltDeg) {
        return new Mount.Fixed(tiltDeg, 180, Rows.FREE_STANDING);
    }

    private static double energy(List<SunStep> steps, Mount mount) {
        return STUDY.collector().open(steps, mount).get(Quantity.ENERGY);
    }

    private static double lightWhM2(SunStep step, ToDoubleFunction<SkySample> irradiance) {
        return Arrays.stream(step.samples())
                .mapToDouble(sample -> sample.hours() * irradiance.applyAsDouble(sample))
                .sum();
    }
}
