package org.tiltmap.core.optimize;

import java.util.function.ToDoubleFunction;

/** A particle swarm whose particles are reflected at the bounds, so that they do not accumulate there. */
public record ReflectingSwarm(ParticleSwarm coefficients) implements Optimizer {
    /** With the accelerations of the Argentine tracking study. */
    public static final ReflectingSwarm CONSTRICTED = new ReflectingSwarm(ParticleSwarm.constricted(2.049, 2.049));

    @Override
    public Optimum maximise(ToDoubleFunction<double[]> objective, Bounds bounds, SearchBudget budget, long seed) {
        Search search = new Search(objective, bounds, budget, seed);
        Member[] particles = search.firstPopulation();
        Member[] ownBest = particles.clone();
        double[][] velocities = new double[particles.length][bounds.size()];
        for (int i = 0; search.hasBudget(); i = (i + 1) % particles.length) {
            double[] velocity = velocities[i];
            coefficients.accelerate(search, velocity, particles[i], ownBest[i]);
            double[] to = new double[bounds.size()];
            for (int j = 0; j < to.length; j++) {
                double free = particles[i].at(j) + velocity[j];
                double clamped = bounds.clamp(j, free);
                to[j] = 2 * clamped - free;
                velocity[j] = clamped == free ? velocity[j] : -velocity[j];
            }
            particles[i] = search.evaluate(j -> to[j]);
            ownBest[i] = ownBest[i].orBetter(particles[i]);
        }
        return search.result();
    }
}
