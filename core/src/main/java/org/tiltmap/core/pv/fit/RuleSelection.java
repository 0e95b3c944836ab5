package org.tiltmap.core.pv.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.tiltmap.core.optimize.Algorithm;
import org.tiltmap.core.optimize.Bounds;
import org.tiltmap.core.optimize.SearchBudget;
import org.tiltmap.core.pv.module.FuzzyModel;

/**
 * Chooses which fuzzy rules to keep. A choice is judged by its squared residuals once its own shifts are tuned. The
 * residuals are taken as linear in the shifts, so that tuning a choice is one linear solution.
 */
final class RuleSelection {
    private static final double DIFFERENCE_STEP = 1e-6;

    /** Of the largest curvature. It keeps the equations solvable where the fixed model fits exactly. */
    private static final double RIDGE = 1e-10;

    private static final SearchBudget BUDGET = new SearchBudget(40, 2000);

    /** @param rules the indexes of those that are kept, ascending */
    record Choice(List<Integer> rules, double[] shifts, double cost) {}

    private final int candidates;
    private final int kept;
    private final RealMatrix curvature;
    private final double[] gradient;
    private final double costWithoutRules;
    private final Map<List<Integer>, Choice> known = new HashMap<>();

    /** @param tuned the best shifts with all rules kept, about which the residuals are linearised */
    RuleSelection(UnaryOperator<double[]> residuals, double[] tuned, int kept) {
        this.candidates = tuned.length / FuzzyModel.PARAMETERS;
        this.kept = kept;
        RealVector here = new ArrayRealVector(residuals.apply(tuned));
        RealMatrix slopes = new BlockRealMatrix(tuned.length, here.getDimension());
        for (int j = 0; j < tuned.length; j++) {
            double[] moved = tuned.clone();
            double step = -Math.copySign(DIFFERENCE_STEP, tuned[j]);
            moved[j] += step;
            slopes.setRowVector(
                    j,
                    new ArrayRealVector(residuals.apply(moved)).subtract(here).mapDivide(step));
        }
        RealVector wanted = slopes.preMultiply(new ArrayRealVector(tuned)).subtract(here);
        RealMatrix squares =
                new Array2DRowRealMatrix(slopes.multiply(slopes.transpose()).getData(), false);
        this.curvature = squares.add(
                MatrixUtils.createRealIdentityMatrix(tuned.length).scalarMultiply(RIDGE * squares.getNorm()));
        this.gradient = slopes.operate(wanted).toArray();
        this.costWithoutRules = wanted.dotProduct(wanted);
    }

    /** Drops the least useful rule until the wanted number is left. */
    Choice byElimination() {
        Choice choice = tuned(IntStream.range(0, candidates).boxed().toList());
        while (choice.rules().size() > kept) {
            List<Integer> rules = choice.rules();
            choice = rules.stream()
                    .map(dropped -> tuned(
                            rules.stream().filter(rule -> !rule.equals(dropped)).toList()))
                    .min(Comparator.comparingDouble(Choice::cost))
                    .orElseThrow();
        }
        return choice;
    }

    /** A genetic search with a gene for each rule, in which the rules with the highest genes are kept. */
    Choice byGeneticSearch(Choice start, long seed) {
        // Close to the middle, so that one mutation can exchange a rule.
        double[] first = IntStream.range(0, candidates)
                .mapToDouble(rule -> start.rules().contains(rule) ? 0.55 : 0.45)
                .toArray();
        return ranked(Algorithm.GA
                .maximise(
                        genes -> -ranked(genes).cost(),
                        Bounds.uniform(candidates, 0, 1),
                        BUDGET.startingFrom(first),
                        seed)
                .point());
    }

    private Choice ranked(double[] genes) {
        List<Integer> rules = IntStream.range(0, candidates)
                .boxed()
                .sorted(Comparator.comparingDouble(rule -> -genes[rule]))
                .limit(kept)
                .sorted()
                .toList();
        return known.computeIfAbsent(rules, this::tuned);
    }

    private Choice tuned(List<Integer> rules) {
        int[] columns = rules.stream()
                .flatMapToInt(rule -> IntStream.range(rule * FuzzyModel.PARAMETERS, (rule + 1) * FuzzyModel.PARAMETERS))
                .toArray();
        RealVector own = new ArrayRealVector(
                Arrays.stream(columns).mapToDouble(j -> gradient[j]).toArray(), false);
        RealVector shifts = new CholeskyDecomposition(curvature.getSubMatrix(columns, columns), 1e-9, 0)
                .getSolver()
                .solve(own);
        return new Choice(
                rules,
                shifts.map(shift -> Math.max(-1, Math.min(1, shift))).toArray(),
                costWithoutRules - shifts.dotProduct(own));
    }
}
