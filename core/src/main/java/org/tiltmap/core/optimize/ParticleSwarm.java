package org.tiltmap.core.optimize;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/**
 * Kennedy and Eberhart's (1995) particle swarm. A particle that meets a bound stops there.
 *
 * @param inertia the share of its velocity that a particle keeps
 * @param cognitive the acceleration toward the particle's own best point
 * @param social the acceleration toward the swarm's best point
 */
public record ParticleSwarm(double inertia, double cognitive, double social) implements Optimizer {
    static final ParticleSwarm CONSTRICTED = constricted(2.05, 2.05);

    /** With Clerc and Kennedy's (2002) constriction factor. The two accelerations must add up to more than 4. */
    public static ParticleSwarm constricted(double own, double swarm) {
        double sum = own + swarm;
        if (!(sum > 4)) {
            throw new IllegalArgumentException("accelerations add up to " + sum);
        }
        double factor = 2 / (sum - 2 + Math.sqrt(sum * sum - 4 * sum));
        return new ParticleSwarm(factor, factor * own, factor * swarm);
    }

    @Override
    public Optimum maximise(ToDoubleFunction<double[]> objective, Bounds bounds, SearchBudget budget, long seed) {
        Search search = new Search(objective, bounds, budget, seed);
        run(search);
        return search.result();
    }

    void run(Search search) {
        Member[] particles = search.firstPopulation();
        Member[] ownBest = particles.clone();
        double[][] velocities = new double[particles.length][search.bounds.size()];
        for (int i = 0; search.hasBudget(); i = (i + 1) % particles.length) {
            Member from = particles[i];
            Member own = ownBest[i];
            double[] velocity = velocities[i];
            Arrays.setAll(
                    velocity,
                    j -> inertia * velocity[j]
                            + cognitive * search.random.nextDouble() * (own.at(j) - from.at(j))
                            + social
                                    * search.random.nextDouble()
                                    * (search.best().at(j) - from.at(j)));
            Member to = search.evaluate(j -> from.at(j) + velocity[j]);
            Arrays.setAll(velocity, j -> to.at(j) == from.at(j) + velocity[j] ? velocity[j] : 0);
            particles[i] = to;
            ownBest[i] = own.orBetter(to);
        }
    }
}
