package org.tiltmap.core.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/** What all methods share in one run: the bounds, the random numbers, the count of evaluations and the best so far. */
final class Search {
    final Bounds bounds;
    final SplittableRandom random;
    private final ToDoubleFunction<double[]> objective;
    private final SearchBudget budget;
    private final List<Optimum.Improvement> history = new ArrayList<>();
    private Member best;
    private int evaluations;

    Search(ToDoubleFunction<double[]> objective, Bounds bounds, SearchBudget budget, long seed) {
        this.objective = objective;
        this.bounds = bounds;
        this.budget = budget;
        this.random = new SplittableRandom(seed);
        this.best = new Member(bounds.low(), Double.NEGATIVE_INFINITY);
    }

    Member[] firstPopulation() {
        Member[] members = new Member[budget.population()];
        Arrays.setAll(members, i -> evaluate(j -> start(i, j, random.nextDouble())));
        return members;
    }

    /** A variable of a given start or, where there is none, a share of the way through its range. */
    double start(int member, int variable, double share) {
        return member < budget.starts().size()
                ? budget.starts().get(member)[variable]
                : bounds.low()[variable] + share * bounds.width(variable);
    }

    /** Evaluates a point, clamped to the bounds. Once the budget is spent, every point has the worst value. */
    Member evaluate(IntToDoubleFunction variables) {
        double[] point = new double[bounds.size()];
        Arrays.setAll(point, j -> bounds.clamp(j, variables.applyAsDouble(j)));
        if (!hasBudget()) {
            return new Member(point, Double.NEGATIVE_INFINITY);
        }
        evaluations++;
        double value = objective.applyAsDouble(point.clone());
        Member member = new Member(point, Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value);
        if (member.value() > best.value()) {
            best = member;
            history.add(new Optimum.Improvement(evaluations, value));
        }
        return member;
    }

    boolean hasBudget() {
        return evaluations < budget.evaluations();
    }

    /** The share of the budget that is spent. */
    double progress() {
        return (double) evaluations / budget.evaluations();
    }

    Member best() {
        return best;
    }

    /** The index of a random member that is none of those given. */
    int randomMember(int... taken) {
        while (true) {
            int drawn = random.nextInt(budget.population());
            if (Arrays.stream(taken).noneMatch(each -> each == drawn)) {
                return drawn;
            }
        }
    }

    Optimum result() {
        return new Optimum(best.point().clone(), best.value(), evaluations, List.copyOf(history));
    }
}
