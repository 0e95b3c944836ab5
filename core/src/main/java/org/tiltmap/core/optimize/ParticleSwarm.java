package org.tiltmap.core.optimize;

import java.util.Arrays;

/**
 * Kennedy and Eberhart's (1995) particle swarm. A particle that meets a bound stops there.
 *
 * @param inertia the share of its velocity that a particle keeps
 * @param cognitive the acceleration toward the particle's own best point
 * @param social the acceleration toward the swarm's best point
 */
public record ParticleSwarm(double inertia, double cognitive, double social) {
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

    void run(Search search) {
        Member[] particles = search.firstPopulation();
        Member[] ownBest = particles.clone();
        double[][] velocities = new double[particles.length][search.bounds.size()];
        for (int i = 0; search.hasBudget(); i = (i + 1) % particles.length) {
            Member from = particles[i];
            Member own = ownBest[i];
            double[] velocity = velocities[i];
            accelerate(search, velocity, from, own);
            Member to = search.evaluate(j -> from.at(j) + velocity[j]);
            Arrays.setAll(velocity, j -> to.at(j) == from.at(j) + velocity[j] ? velocity[j] : 0);
            particles[i] = to;
            ownBest[i] = own.orBetter(to);
        }
    }

    /** Updates a particle's velocity in place. */
    void accelerate(Search search, double[] velocity, Member from, Member ownBest) {
        for (int j = 0; j < velocity.length; j++) {
            velocity[j] = inertia * velocity[j]
                    + cognitive * search.random.nextDouble() * (ownBest.at(j) - from.at(j))
                    + social * search.random.nextDouble() * (search.best().at(j) - from.at(j));
        }
    }
}
