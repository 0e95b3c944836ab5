package org.tiltmap.core.strategy.tracker;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.tiltmap.core.economics.finance.Investment;

/** One strategy's annual result at one site. Energies are kWh/kWp; money counts the net energy. */
public record StrategyResult(
        Strategy strategy,
        TrackerSchedule schedule,
        AxisTravel travel,
        double yieldKwh,
        double driveKwh,
        Investment investment) {
    public double netKwh() {
        return yieldKwh - driveKwh;
    }

    public double npv() {
        return investment.npv(netKwh());
    }

    /** The highest net present value; of equals, the one that gives most energy. */
    public static StrategyResult best(List<StrategyResult> results) {
        return Collections.max(
                results, Comparator.comparingDouble(StrategyResult::npv).thenComparingDouble(StrategyResult::netKwh));
    }
}
