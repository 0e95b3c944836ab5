package org.tiltmap.core.optimize;

import java.util.function.ToDoubleFunction;

/** Evaluates points drawn uniformly within the bounds. It is the baseline that every optimiser must beat. */
public record RandomSearch() implements Optimizer {
    @Override
    public Optimum maximise(ToDoubleFunction<double[]> objective, Bounds bounds, SearchBudget budget, long seed) {
        Search search = new Search(objective, bounds, budget, seed);
        while (search.hasBudget()) {
            search.firstPopulation();
        }
        return search.result();
    }
}
