package org.tiltmap.core.strategy.tracker;

import java.util.List;
import java.util.stream.IntStream;
import org.tiltmap.core.optimize.Brent;
import org.tiltmap.core.pv.array.Period;
import org.tiltmap.core.sun.Almanac;

/** Case 5: the azimuth follows the sun, and the tilt is set once a season for the best expected yield. */
final class SeasonalController implements Controller {
    private final MechanicalLimits mechanics;
    private final double[] tiltDeg = new double[Almanac.MONTHS];

    SeasonalController(MeanDayForecast outlook, MechanicalLimits mechanics) {
        this.mechanics = mechanics;
        for (Period season : Period.SEASONS) {
            List<MeanDayForecast.Step> steps = IntStream.range(0, season.length())
                    .mapToObj(nth -> outlook.month(season.month(nth)))
                    .flatMap(List::stream)
                    .toList();
            double best = Brent.maximise(tilt -> outlook.kwh(steps, moment -> tilted(tilt, moment)), 0, 90, 45, 0.1);
            for (int nth = 0; nth < season.length(); nth++) {
                tiltDeg[season.month(nth)] = Math.rint(best);
            }
        }
    }

    @Override
    public TrackerAngles at(ControllerInput moment) {
        return mechanics.held(tilted(tiltDeg[moment.month()], moment));
    }

    private TrackerAngles tilted(double tilt, ControllerInput moment) {
        return new TrackerAngles(tilt, mechanics.follow(moment).turnDeg());
    }
}
