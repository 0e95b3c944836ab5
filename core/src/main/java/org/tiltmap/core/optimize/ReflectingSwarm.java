package org.tiltmap.core.optimize;

import java.util.function.ToDoubleFunction;

/** A particle swarm whose particles are reflected at the bounds, so that they do not accumulate there. */
public record ReflectingSwarm(ParticleSwarm pulls) implements Optimizer {
    @Override
    public Optimum maximise(ToDoubleFunction<double[]> objective, Bounds bounds, SearchBudget effort, long seed) {
        Search search = new Search(objective, bounds, effort, seed);
        Member[] particles = search.firstPopulation();
        Member[] ownBest = particles.clone();
        double[][] velocities = new double[particles.length][bounds.size()];
        for (int i = 0; search.goesOn(); i = (i + 1) % particles.length) {
            double[] to = new double[bounds.size()];
            for (int j = 0; j < to.length; j++) {
                double from = particles[i].at(j);
                double velocity = pulls.inertia() * velocities[i][j]
                        + pulls.ownPull() * search.random.nextDouble() * (ownBest[i].at(j) - from)
                        + pulls.swarmPull()
                                * search.random.nextDouble()
                                * (search.best().at(j) - from);
                double wall = bounds.clamp(j, from + velocity);
                to[j] = 2 * wall - (from + velocity);
                velocities[i][j] = wall == from + velocity ? velocity : -velocity;
            }
            particles[i] = search.evaluate(j -> to[j]);
            ownBest[i] = ownBest[i].orBetter(particles[i]);
        }
        return search.result();
    }
}
