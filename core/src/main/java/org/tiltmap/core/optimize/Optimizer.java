package org.tiltmap.core.optimize;

import java.util.function.ToDoubleFunction;

/** A search for the highest value of a function of bounded variables. The same seed gives the same result. */
public interface Optimizer {
    /** @param objective NaN counts as the worst possible value */
    Optimum maximise(ToDoubleFunction<double[]> objective, Bounds bounds, SearchBudget budget, long seed);
}
