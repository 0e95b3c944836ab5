package org.tiltmap.core.strategy.tracker;

import java.util.List;
import java.util.stream.IntStream;
import org.tiltmap.core.optimize.Brent;
import org.tiltmap.core.pv.array.Period;
import org.tiltmap.core.sun.Almanac;

/** Case 5: the azimuth follows the sun, and the tilt is set once a season for the best expected yield. */
final class SeasonalController implements Controller {
    private final MechanicalLimits limits;
    private final double[] tiltDeg = new double[Almanac.MONTHS];

    SeasonalController(MeanDayForecast forecast, MechanicalLimits limits) {
        this.limits = limits;
        for (Period season : Period.SEASONS) {
            List<MeanDayForecast.Step> steps = IntStream.range(0, season.length())
                    .mapToObj(nth -> forecast.month(season.month(nth)))
                    .flatMap(List::stream)
                    .toList();
            double best = Brent.maximise(tilt -> forecast.kwh(steps, input -> tilted(tilt, input)), 0, 90, 45, 0.1);
            for (int nth = 0; nth < season.length(); nth++) {
                tiltDeg[season.month(nth)] = Math.rint(best);
            }
        }
    }

    @Override
    public TrackerAngles at(ControllerInput input) {
        return limits.clamped(tilted(tiltDeg[input.month()], input));
    }

    private TrackerAngles tilted(double tilt, ControllerInput input) {
        return new TrackerAngles(tilt, limits.follow(input).turnDeg());
    }
}
