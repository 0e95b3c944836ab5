package org.tiltmap.core.strategy.tracker;

import java.util.Optional;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.TrackKeys;
import org.tiltmap.core.scenario.YieldKeys;
import org.tiltmap.core.support.Text;

/**
 * The paper's humidity correction (its equation 22): humidity makes the temperature coefficient of power more negative.
 */
public final class Humidity {
    private static final double GAMMA_INCREASE_WHEN_SATURATED = 0.2;

    private static final double MIN_GAMMA_PERCENT_PER_C = -1;

    private Humidity() {}

    /** The scenario with the correction applied to module.gamma; unchanged unless track.humidity is set. */
    public static Scenario corrected(Scenario scenario) {
        Optional<Double> percent = scenario.get(TrackKeys.HUMIDITY);
        if (percent.isEmpty()) {
            return scenario;
        }
        double gamma = scenario.get(YieldKeys.GAMMA) * (1 + GAMMA_INCREASE_WHEN_SATURATED * percent.get() / 100);
        return scenario.with(YieldKeys.GAMMA.name(), Text.number(Math.max(MIN_GAMMA_PERCENT_PER_C, gamma)));
    }
}
