package org.tiltmap.core.strategy.tracker;

import java.util.List;
import java.util.stream.DoubleStream;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.TrackKeys;

/**
 * The exponents that weight case 9's fuzzy objectives, and the t-norm that combines them.
 *
 * @param firmness of each of the two fuzzy constraints
 */
public record Preferences(double won, double spent, double npv, double firmness, TrackKeys.TNorm tNorm) {
    /**
     * The paper's exponents 1.25, 1 and 1 add up to this, which sets the objectives' weight against the constraints.
     */
    private static final double TOTAL = 3.25;

    /** Below this, a degree of satisfaction decays but stays positive, so that poor solutions can still be ranked. */
    private static final double TAIL = 0.001;

    static Preferences of(Scenario scenario) {
        List<Double> weights = scenario.get(TrackKeys.PREFERENCES).weights();
        return new Preferences(
                TOTAL * weights.get(0),
                TOTAL * weights.get(1),
                TOTAL * weights.get(2),
                scenario.get(TrackKeys.FIRMNESS),
                scenario.get(TrackKeys.T_NORM));
    }

    /** The same, with the weight of motor energy multiplied relative to the other two. */
    Preferences withMotorWeight(double times) {
        double scale = TOTAL / (won + times * spent + npv);
        return new Preferences(scale * won, scale * times * spent, scale * npv, firmness, tNorm);
    }

    /** The logarithm of the t-norm. Each argument is 0 at its worst and 1 at its best. */
    double logFitness(double energyWon, double energySaved, double value, double tiltKept, double turnKept) {
        DoubleStream logs = DoubleStream.of(
                won * log(energyWon),
                spent * log(energySaved),
                npv * log(value),
                firmness * log(tiltKept),
                firmness * log(turnKept));
        return tNorm == TrackKeys.TNorm.PRODUCT ? logs.sum() : logs.min().orElseThrow();
    }

    private static double log(double degree) {
        return degree > TAIL ? Math.log(Math.min(1, degree)) : Math.log(TAIL) + degree - TAIL;
    }
}
