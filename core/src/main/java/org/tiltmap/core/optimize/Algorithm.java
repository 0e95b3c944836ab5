package org.tiltmap.core.optimize;

import java.util.function.ToDoubleFunction;

/** The optimisers that a user can choose. */
public enum Algorithm implements Optimizer {
    /** Brent's search along each variable in turn. Exact for a unimodal function; it uses no random numbers. */
    BRENT,
    BAT,
    PSO,
    GA,
    DE,
    TLBO,
    JAYA,
    RAO3;

    @Override
    public Optimum maximise(ToDoubleFunction<double[]> objective, Bounds bounds, SearchBudget budget, long seed) {
        Search search = new Search(objective, bounds, budget, seed);
        switch (this) {
            case BRENT -> CoordinateSearch.run(search);
            case BAT -> BatSearch.run(search);
            case PSO -> ParticleSwarm.CONSTRICTED.run(search);
            case GA -> GeneticSearch.run(search);
            case DE -> DifferentialEvolution.run(search);
            case TLBO -> TeachingLearning.run(search);
            case JAYA -> RaoSearch.jaya(search);
            case RAO3 -> RaoSearch.rao3(search);
        }
        return search.result();
    }
}
