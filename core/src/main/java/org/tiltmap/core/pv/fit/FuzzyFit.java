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
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tiltmap.core.optimize.Algorithm;
import org.tiltmap.core.optimize.Bounds;
import org.tiltmap.core.optimize.LeastSquares;
import org.tiltmap.core.optimize.Optimum;
import org.tiltmap.core.optimize.SearchBudget;
import org.tiltmap.core.pv.module.Circuit;
import org.tiltmap.core.pv.module.CircuitModel;
import org.tiltmap.core.pv.module.DeSotoModel;
import org.tiltmap.core.pv.module.FuzzyModel;
import org.tiltmap.core.pv.module.OperatingConditions;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Setting;

/**
 * Fits the rules of a {@link FuzzyModel}. A genetic search chooses ten of the 25 rules and tunes their shifts, as in
 * Saci et al., and least squares refines those. A penalty on each shift holds rules with little evidence near zero.
 */
public final class FuzzyFit {
    private static final int KEPT_RULES = 10;
    private static final int FOLDS = 5;
    private static final int MIN_CONDITIONS = 10;
    private static final int REFINE_STEPS = 8;
    private static final SearchBudget BUDGET = new SearchBudget(20, 1000);

    /** A quarter of a full shift costs as much as one typical residual of the fixed model. */
    private static final double PENALTY_IN_RESIDUALS = 4;

    /**
     * The errors on held-out measurements.
     *
     * @param withoutSearch of rules that are chosen by elimination and tuned by least squares alone
     */
    public record HeldOut(Misfit fixed, Misfit fuzzy, Misfit withoutSearch) {}

    /** The rules that the genetic search leads to, and those that are found without it. */
    public record Result(FuzzyModel model, FuzzyModel withoutSearch) {}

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

    /** @param fixed the single diode that fits the same measurements */
    public static Result fit(Measurements measured, DeSotoModel fixed, long seed) {
        checkEnough(measured);
        return new FuzzyFit(measured, fixed).run(seed);
    }

    /** Five-fold cross-validation. All points of one curve are held out together. */
    public static HeldOut heldOut(Measurements measured, long seed) {
        checkEnough(measured);
        List<OperatingConditions> shuffled = new ArrayList<>(measured.conditions());
        Collections.shuffle(shuffled, new Random(seed));
        Map<OperatingConditions, Result> fits = new HashMap<>();
        for (int fold = 0; fold < FOLDS; fold++) {
            Set<OperatingConditions> heldOut =
                    Set.copyOf(shuffled.subList(fold * shuffled.size() / FOLDS, (fold + 1) * shuffled.size() / FOLDS));
            Measurements rest = measured.where(each -> !heldOut.contains(each));
            Result fit = new FuzzyFit(rest, DiodeFit.singleDiode(rest, seed).model()).run(seed);
            heldOut.forEach(each -> fits.put(each, fit));
        }
        Function<Function<Result, CircuitModel>, Misfit> errors = model -> Misfit.of(
                each -> model.apply(Objects.requireNonNull(fits.get(each))).at(each), measured);
        return new HeldOut(
                errors.apply(fit -> fit.model().fixed()),
                errors.apply(Result::model),
                errors.apply(Result::withoutSearch));
    }

    private static void checkEnough(Measurements measured) {
        int conditions = measured.conditions().size();
        if (conditions < MIN_CONDITIONS) {
            throw new BadInputException(Message.of("The fuzzy model needs measurements under at least " + MIN_CONDITIONS
                            + " different irradiances and temperatures, and these have " + conditions + ".")
                    .remedy("Use ", Setting.MODEL, " single-diode."));
        }
    }

    private Result run(long seed) {
        List<FuzzyModel.Rule> all = refined(IntStream.range(0, FuzzyModel.SETS * FuzzyModel.SETS)
                .mapToObj(i -> new FuzzyModel.Rule(
                        i / FuzzyModel.SETS, i % FuzzyModel.SETS, new double[FuzzyModel.PARAMETERS]))
                .toList());
        RuleSelection selection = new RuleSelection(genes -> residuals(withGenes(all, genes)), genes(all), KEPT_RULES);
        RuleSelection.Choice eliminated = selection.byElimination();
        List<FuzzyModel.Rule> plain = refined(chosen(all, eliminated));
        List<FuzzyModel.Rule> kept = chosen(all, selection.byGeneticSearch(eliminated, seed));
        Optimum evolved = Algorithm.GA.maximise(
                genes -> -cost(withGenes(kept, genes)), bounds(kept), BUDGET.startingFrom(genes(kept)), seed);
        List<FuzzyModel.Rule> searched = refined(withGenes(kept, evolved.point()));
        return new Result(model(cost(searched) < cost(plain) ? searched : plain), model(plain));
    }

    private FuzzyModel model(List<FuzzyModel.Rule> rules) {
        return new FuzzyModel(blank.fixed(), blank.min(), blank.max(), rules);
    }

    private static List<FuzzyModel.Rule> chosen(List<FuzzyModel.Rule> all, RuleSelection.Choice choice) {
        return withGenes(choice.rules().stream().map(all::get).toList(), choice.shifts());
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
