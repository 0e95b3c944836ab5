package org.tiltmap.core.simulation.point;

import java.util.function.DoubleUnaryOperator;
import org.tiltmap.core.optimize.Algorithm;
import org.tiltmap.core.optimize.Bounds;
import org.tiltmap.core.optimize.Brent;
import org.tiltmap.core.optimize.SearchBudget;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.OneTimeNotice;
import org.tiltmap.core.support.Text;

/** The user's choice of search for a site's best tilt. */
public final class TiltSearch {
    /** Enough for every optimiser to lose under 0.01 % of the yield. */
    public static final SearchBudget BUDGET = new SearchBudget(12, 300);

    private static final Bounds TILTS = Bounds.uniform(1, 0, 90);
    private static final double TOLERANCE_DEG = 0.02;

    /** About the error of a guess from the latitude. */
    private static final double STRIDE_DEG = 4;

    private final Algorithm algorithm;
    private final int seed;
    private final OneTimeNotice notOnMaps;

    TiltSearch(Algorithm algorithm, int seed, Notices notices) {
        this.algorithm = algorithm;
        this.seed = seed;
        this.notOnMaps = new OneTimeNotice(
                notices, "optimizer=" + Text.word(algorithm) + " applies to sites. Maps always use the exact search.");
    }

    /** @param smooth whether the objective is close to a parabola around its peak */
    double bestDeg(DoubleUnaryOperator objective, double guessDeg, boolean smooth) {
        double start = Math.max(1, Math.min(89, guessDeg));
        double best;
        if (algorithm != Algorithm.BRENT) {
            best = algorithm.maximise(tilt -> objective.applyAsDouble(tilt[0]), TILTS, BUDGET, seed)
                    .point()[0];
        } else if (smooth) {
            best = Brent.maximiseNear(objective, 0, 90, start, STRIDE_DEG, TOLERANCE_DEG);
        } else {
            best = Brent.maximise(objective, 0, 90, start, TOLERANCE_DEG);
        }
        double end = best < 45 ? 0 : 90;
        return Math.abs(best - end) < 20 && objective.applyAsDouble(end) >= objective.applyAsDouble(best) ? end : best;
    }

    /** Called for map cells, which always use the exact search on their tables. */
    void reportUnusedOnMaps() {
        if (algorithm != Algorithm.BRENT) {
            notOnMaps.report();
        }
    }
}
