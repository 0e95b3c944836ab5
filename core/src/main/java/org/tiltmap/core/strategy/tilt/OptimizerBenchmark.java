package org.tiltmap.core.strategy.tilt;

import java.util.EnumSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.tiltmap.core.irradiance.SunStep;
import org.tiltmap.core.optimize.Algorithm;
import org.tiltmap.core.optimize.Bounds;
import org.tiltmap.core.optimize.OptimizerRuns;
import org.tiltmap.core.optimize.SearchBudget;
import org.tiltmap.core.pv.array.Period;
import org.tiltmap.core.simulation.point.Assessment;
import org.tiltmap.core.simulation.point.TiltSearch;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Setting;

/**
 * All the optimisers on one problem, compared with the exact search.
 *
 * @param budget the budget of each run
 */
public record OptimizerBenchmark(OptimizerRuns exact, List<OptimizerRuns> optimizers, SearchBudget budget) {
    private static final SearchBudget PATH_BUDGET = new SearchBudget(30, 6000);
    private static final SearchBudget UNLIMITED = new SearchBudget(4, Integer.MAX_VALUE);

    /** The best tilt for the year, toward the equator or the pole. */
    public static OptimizerBenchmark forTilt(Assessment site, long firstSeed, int seeds) {
        double[] guess = {site.latitudeTiltDeg()};
        Bounds tilts = Bounds.uniform(1, -90, 90);
        return of(tilt -> site.total(tilt[0], Period.YEAR), tilts, guess, TiltSearch.BUDGET, firstSeed, seeds);
    }

    /** The best hourly path through a clear-sky day, counted from 0, with all its hours searched at once. */
    public static OptimizerBenchmark forPath(Assessment site, int day, long firstSeed, int seeds) {
        List<SunStep> hours =
                site.model().sampler().clearDay(site.latitudeDeg(), site.altitudeM(), site.zone(), day, 0, 24, 24);
        if (hours.isEmpty()) {
            throw new BadInputException(
                    Message.of("The sun is not up for an hour at this site on day " + (day + 1) + ".")
                            .remedy("Choose another ", Setting.DAY, "."));
        }
        DualAxisPath path = new DualAxisPath(site.model().planeOfArray(), hours);
        return of(path::irradiationKwhM2, path.bounds(0, 360), path.sunward(), PATH_BUDGET, firstSeed, seeds);
    }

    private static OptimizerBenchmark of(
            ToDoubleFunction<double[]> objective,
            Bounds bounds,
            double[] guess,
            SearchBudget budget,
            long firstSeed,
            int seeds) {
        return new OptimizerBenchmark(
                OptimizerRuns.of(Algorithm.BRENT, objective, bounds, UNLIMITED.startingFrom(guess), 0, 1),
                EnumSet.complementOf(EnumSet.of(Algorithm.BRENT)).stream()
                        .map(each -> OptimizerRuns.of(each, objective, bounds, budget, firstSeed, seeds))
                        .toList(),
                budget);
    }

    /** How far a result falls short of the exact one. */
    public double shortfallPercent(double value) {
        return 100 * (1 - value / exact.mean());
    }
}
