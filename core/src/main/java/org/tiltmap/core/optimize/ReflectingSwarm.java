package org.tiltmap.core.optimize;

import java.util.function.ToDoubleFunction;

/** A particle swarm whose particles are reflected at the bounds, so that they do not accumulate there. */
public record ReflectingSwarm(ParticleSwarm coefficients) implements Optimizer {
    @Override
    public Optimum maximise(ToDoubleFunction<double[]> objective, Bounds bounds, SearchBudget budget, long seed) {
        Search search = new Search(objective, bounds, budget, seed);
        Member[] particles = search.firstPopulation();
        Member[] ownBest = particles.clone();
        double[][] velocities = new double[particles.length][bounds.size()];
        for (int i = 0; search.hasBudget(); i = (i + 1) % particles.length) {
            double[] to = new double[bounds.size()];
            for (int j = 0; j < to.length; j++) {
                double from = particles[i].at(j);
                double velocity = coefficients.inertia() * velocities[i][j]
                        + coefficients.cognitive() * search.random.nextDouble() * (ownBest[i].at(j) - from)
                        + coefficients.social()
                                * search.random.nextDouble()
                                * (search.best().at(j) - from);
                double clamped = bounds.clamp(j, from + velocity);
                to[j] = 2 * clamped - (from + velocity);
                velocities[i][j] = clamped == from + velocity ? velocity : -velocity;
            }
            particles[i] = search.evaluate(j -> to[j]);
            ownBest[i] = ownBest[i].orBetter(particles[i]);
        }
        return search.result();
    }
}
