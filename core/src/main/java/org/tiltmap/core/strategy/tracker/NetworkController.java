package org.tiltmap.core.strategy.tracker;

import java.util.List;
import org.tiltmap.core.optimize.Algorithm;
import org.tiltmap.core.optimize.Bounds;
import org.tiltmap.core.optimize.SearchBudget;
import org.tiltmap.core.sun.Almanac;
import org.tiltmap.core.sun.Direction;

/**
 * Case 8: a radial basis network from the day and the hour to the angles, trained on the angles with the best expected
 * yield at each step of each month. It learns the tilt as an eastward and a northward part, which unlike an azimuth
 * stay smooth when the sun passes overhead.
 */
final class NetworkController implements Controller {
    private static final int EXAMPLES_PER_NEURON = 3;
    private static final SearchBudget BUDGET = new SearchBudget(4, 80);

    private final MechanicalLimits limits;
    private final RadialBasis network;

    NetworkController(MeanDayForecast forecast, MechanicalLimits limits, long seed) {
        this.limits = limits;
        List<MeanDayForecast.Step> steps = forecast.year();
        this.network = new RadialBasis(
                steps.stream().map(step -> inputs(step.input())).toArray(double[][]::new),
                steps.stream().map(step -> bestTilt(forecast, step)).toArray(double[][]::new),
                Math.max(1, steps.size() / EXAMPLES_PER_NEURON),
                seed);
    }

    @Override
    public TrackerAngles at(ControllerInput input) {
        double[] lean = network.estimate(inputs(input));
        return limits.aim(
                Direction.of(Math.min(90, Math.hypot(lean[0], lean[1])), Math.toDegrees(Math.atan2(lean[0], lean[1]))),
                input.day());
    }

    private static double[] inputs(ControllerInput input) {
        double season = 2 * Math.PI * input.day() / Almanac.DAYS;
        return new double[] {Math.cos(season), Math.sin(season), 2 * input.daylight()};
    }

    /** The best tilt without limits: those are applied afterwards, and would put kinks in what is learnt. */
    private double[] bestTilt(MeanDayForecast forecast, MeanDayForecast.Step step) {
        TrackerAngles sun = TrackerAngles.facing(step.input().sun(), limits.latitudeDeg());
        // The sky is symmetric about the sun's azimuth, so only the tilt is optimised.
        double tilt = Algorithm.BRENT.maximise(
                        point -> forecast.kwh(step, new TrackerAngles(point[0], sun.turnDeg())),
                        Bounds.uniform(1, 0, 90),
                        BUDGET.startingFrom(new double[] {sun.tiltDeg()}),
                        0)
                .point()[0];
        double azimuthRad = Math.toRadians(step.input().sun().azimuthDeg());
        return new double[] {tilt * Math.sin(azimuthRad), tilt * Math.cos(azimuthRad)};
    }
}
