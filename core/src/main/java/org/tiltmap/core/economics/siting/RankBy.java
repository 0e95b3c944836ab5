package org.tiltmap.core.economics.siting;

import org.tiltmap.core.economics.finance.Fleet;

/** What a ranking orders by. All are taken over the suitable land. */
public enum RankBy {
    NPV("net present value per kWp"),
    YIELD("yield per kWp"),
    SCORE("mean siting score"),
    TOTAL_NPV("total net present value"),
    ENERGY("total energy");

    private final String phrase;

    RankBy(String words) {
        this.phrase = words;
    }

    public String phrase() {
        return phrase;
    }

    /** NaN where nothing can be built. */
    public double value(Fleet fleet, double score) {
        return fleet.isEmpty()
                ? Double.NaN
                : switch (this) {
                    case NPV -> fleet.npvPerKwp();
                    case YIELD -> fleet.yieldKwh();
                    case SCORE -> score;
                    case TOTAL_NPV -> fleet.npv();
                    case ENERGY -> fleet.gwhPerYear();
                };
    }

    /** The change of the value for one standard deviation of the yield. */
    public double error(Fleet fleet, Uncertainty uncertainty, double scoreError) {
        return switch (this) {
            case NPV -> uncertainty.npvErrorPerKwp(fleet);
            case TOTAL_NPV -> 1000 * fleet.mwp() * uncertainty.npvErrorPerKwp(fleet);
            case YIELD, ENERGY -> value(fleet, 0) * uncertainty.lifePercent() / 100;
            case SCORE -> scoreError;
        };
    }
}
