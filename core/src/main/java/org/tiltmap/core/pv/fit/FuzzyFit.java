package org.tiltmap.core.pv.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.tiltmap.core.optimize.Algorithm;
import org.tiltmap.core.optimize.Bounds;
import org.tiltmap.core.optimize.LeastSquares;
import org.tiltmap.core.optimize.Optimum;
import org.tiltmap.core.optimize.SearchBudget;
import org.tiltmap.core.pv.module.Circuit;
import org.tiltmap.core.pv.module.DeSotoModel;
import org.tiltmap.core.pv.module.FuzzyModel;
import org.tiltmap.core.pv.module.OperatingConditions;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Setting;

/**
 * Tunes the 25 rules of a {@link FuzzyModel} by a genetic search and least squares, drops the least useful until ten
 * are left, and refines those by least squares. A penalty on each shift holds rules with little evidence near zero.
 */
public final class FuzzyFit {
    private static final int KEPT_RULES = 10;
    private static final int FOLDS = 5;
    private static final int MIN_CONDITIONS = 10;
    private static final int REFINE_STEPS = 8;
    private static final SearchBudget BUDGET = new SearchBudget(20, 1000);

    /** A quarter of a full shift costs as much as one typical residual of the fixed model. */
    private static final double PENALTY_IN_RESIDUALS = 4;

    /** The errors of both models on held-out measurements. */
    public record HeldOut(Misfit fixed, Misfit fuzzy) {}

    private final Measurements measured;
    private final FuzzyModel blank;
    private final List<Circuit> circuits;
    private final List<double[][]> strengths;

    private final double penalty;

    private FuzzyFit(Measurements measured, DeSotoModel fixed) {
        this.measured = measured;
        this.blank = new FuzzyModel(fixed, measured.min(), measured.max(), List.of());
        this.circuits =
                measured.all().stream().map(each -> fixed.at(each.conditions())).toList();
        this.strengths = measured.all().stream()
                .map(each -> blank.strengths(each.conditions()))
                .toList();
        double[] residuals = measured.residuals(circuits::get);
        this.penalty = PENALTY_IN_RESIDUALS * Math.sqrt(LeastSquares.sumOfSquares(residuals) / residuals.length);
    }

    public static FuzzyModel fit(Measurements measured, long seed) {
        checkEnough(measured);
        return tuned(measured, seed);
    }

    /** Five-fold cross-validation. All points of one curve are held out together. */
    public static HeldOut heldOut(Measurements measured, long seed) {
        checkEnough(measured);
        List<OperatingConditions> shuffled = new ArrayList<>(measured.conditions());
        Collections.shuffle(shuffled, new Random(seed));
        Map<OperatingConditions, Circuit> fixed = new HashMap<>();
        Map<OperatingConditions, Circuit> fuzzy = new HashMap<>();
        for (int fold = 0; fold < FOLDS; fold++) {
            Set<OperatingConditions> heldOut =
                    Set.copyOf(shuffled.subList(fold * shuffled.size() / FOLDS, (fold + 1) * shuffled.size() / FOLDS));
            FuzzyModel model = tuned(measured.where(each -> !heldOut.contains(each)), seed);
            for (OperatingConditions each : heldOut) {
                fixed.put(each, model.fixed().at(each));
                fuzzy.put(each, model.at(each));
            }
        }
        return new HeldOut(
                Misfit.of(each -> Objects.requireNonNull(fixed.get(each)), measured),
                Misfit.of(each -> Objects.requireNonNull(fuzzy.get(each)), measured));
    }

    private static void checkEnough(Measurements measured) {
        int conditions = measured.conditions().size();
        if (conditions < MIN_CONDITIONS) {
            throw new BadInputException(Message.of("The fuzzy model needs measurements under at least " + MIN_CONDITIONS
                            + " different irradiances and temperatures, and these have " + conditions + ".")
                    .remedy("Use ", Setting.MODEL, " single-diode."));
        }
    }

    private static FuzzyModel tuned(Measurements measured, long seed) {
        return new FuzzyFit(measured, DiodeFit.singleDiode(measured, seed)).run(seed);
    }

    private FuzzyModel run(long seed) {
        List<FuzzyModel.Rule> neutral = IntStream.range(0, FuzzyModel.SETS * FuzzyModel.SETS)
                .mapToObj(i -> new FuzzyModel.Rule(
                        i / FuzzyModel.SETS, i % FuzzyModel.SETS, new double[FuzzyModel.PARAMETERS]))
                .toList();
        Optimum evolved = Algorithm.GA.maximise(
                genes -> -cost(withGenes(neutral, genes)), bounds(neutral), BUDGET.startingFrom(genes(neutral)), seed);
        List<FuzzyModel.Rule> rules = refined(withGenes(neutral, evolved.point()));
        while (rules.size() > KEPT_RULES) {
            rules = withoutTheLeastUseful(rules);
        }
        return new FuzzyModel(blank.fixed(), blank.min(), blank.max(), refined(rules));
    }

    private List<FuzzyModel.Rule> withoutTheLeastUseful(List<FuzzyModel.Rule> rules) {
        List<FuzzyModel.Rule> best = rules.subList(1, rules.size());
        double minCost = Double.POSITIVE_INFINITY;
        for (int dropped = 0; dropped < rules.size(); dropped++) {
            List<FuzzyModel.Rule> rest = new ArrayList<>(rules);
            rest.remove(dropped);
            double cost = cost(rest);
            if (cost < minCost) {
                minCost = cost;
                best = rest;
            }
        }
        return best;
    }

    private List<FuzzyModel.Rule> refined(List<FuzzyModel.Rule> rules) {
        return withGenes(
                rules,
                LeastSquares.refine(
                        genes -> residuals(withGenes(rules, genes)), bounds(rules), genes(rules), REFINE_STEPS));
    }

    private double cost(List<FuzzyModel.Rule> rules) {
        return LeastSquares.sumOfSquares(residuals(rules));
    }

    private double[] residuals(List<FuzzyModel.Rule> rules) {
        return measured.residuals(
                i -> FuzzyModel.shifted(circuits.get(i), strengths.get(i), rules),
                Arrays.stream(genes(rules)).map(shift -> penalty * shift).toArray());
    }

    private static Bounds bounds(List<FuzzyModel.Rule> rules) {
        return Bounds.uniform(rules.size() * FuzzyModel.PARAMETERS, -1, 1);
    }

    private static double[] genes(List<FuzzyModel.Rule> rules) {
        return rules.stream()
                .flatMapToDouble(rule -> Arrays.stream(rule.shifts()))
                .toArray();
    }

    private static List<FuzzyModel.Rule> withGenes(List<FuzzyModel.Rule> rules, double[] genes) {
        return IntStream.range(0, rules.size())
                .mapToObj(i -> new FuzzyModel.Rule(
                        rules.get(i).irradianceSet(),
                        rules.get(i).temperatureSet(),
                        Arrays.copyOfRange(genes, i * FuzzyModel.PARAMETERS, (i + 1) * FuzzyModel.PARAMETERS)))
                .toList();
    }
}
