package org.tiltmap.core.irradiance;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.tiltmap.core.sun.Direction;
import org.tiltmap.core.sun.SunPatch;

/** One solar position, with the weather states that occur at it. */
public record SunStep(Direction sun, SunPatch patch, SkySample[] samples, GroundState ground) {
    public SunStep(Direction sun, SunPatch patch, SkySample[] samples) {
        this(sun, patch, samples, GroundState.UNKNOWN);
    }

    SunStep over(GroundState known) {
        return new SunStep(sun, patch, samples, known);
    }

    /** Global horizontal irradiation under an open sky. */
    public double ghiKwhM2() {
        double sumWh = 0;
        for (SkySample sample : samples) {
            sumWh += sample.hours() * (sample.dniWM2() * Math.max(0, sun.up()) + sample.dhiWM2());
        }
        return sumWh / 1000;
    }

    /** With its weather states merged into their mean. That keeps the irradiation of any plane, but not its yield. */
    public SunStep averaged() {
        if (samples.length < 2) {
            return this;
        }
        double hours = 0;
        for (SkySample sample : samples) {
            hours += sample.hours();
        }
        SkyModel.Components diffuse = new SkyModel.Components(
                mean(sample -> sample.diffuse().isotropicWM2(), hours),
                mean(sample -> sample.diffuse().circumsolarWM2(), hours),
                mean(sample -> sample.diffuse().horizonWM2(), hours));
        SkySample mean = new SkySample(
                hours,
                mean(SkySample::dniWM2, hours),
                mean(SkySample::dhiWM2, hours),
                diffuse,
                mean(SkySample::temperatureC, hours),
                mean(SkySample::windMs, hours));
        return new SunStep(sun, patch, new SkySample[] {mean}, ground);
    }

    private double mean(ToDoubleFunction<SkySample> value, double hours) {
        double sum = 0;
        for (SkySample sample : samples) {
            sum += sample.hours() * value.applyAsDouble(sample);
        }
        return hours > 0 ? sum / hours : 0;
    }

    /** The diffuse horizontal irradiation of some steps. */
    static double dhiWhM2(List<SunStep> steps) {
        return steps.stream()
                .flatMap(step -> Arrays.stream(step.samples()))
                .mapToDouble(sample -> sample.hours() * sample.dhiWM2())
                .sum();
    }
}
