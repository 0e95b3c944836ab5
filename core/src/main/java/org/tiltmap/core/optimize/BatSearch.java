package org.tiltmap.core.optimize;

import java.util.Arrays;

/**
 * Yang's (2010) bat algorithm. A bat flies at a random frequency or, more rarely as its pulse rate rises, walks around
 * the best point by a step that shrinks with the colony's loudness.
 */
final class BatSearch {
    private static final double MAX_FREQUENCY = 2;
    private static final double LOUDNESS_DECAY = 0.9;
    private static final double PULSE_GROWTH = 0.9;
    private static final double FINAL_PULSE_RATE = 0.5;
    /**
     * Loudness has no unit, so the walk is scaled to each variable's range. It also narrows as the budget is spent: a walk
     * that is always short never leaves the first local optimum.
     */
    private static final double WALK_OF_RANGE = 0.25;

    private BatSearch() {}

    static void run(Search search) {
        Member[] bats = search.firstPopulation();
        double[][] velocities = new double[bats.length][search.bounds.size()];
        double[] pulseRates = new double[bats.length];
        double[] loudness = new double[bats.length];
        Arrays.fill(loudness, 1);
        for (int generation = 1; search.hasBudget(); generation++) {
            double walk = WALK_OF_RANGE
                    * Math.pow(1 - search.progress(), 2)
                    * Arrays.stream(loudness).sum()
                    / bats.length;
            for (int i = 0; i < bats.length; i++) {
                Member bat = bats[i];
                Member best = search.best();
                double frequency = MAX_FREQUENCY * search.random.nextDouble();
                double[] velocity = velocities[i];
                Arrays.setAll(velocity, j -> velocity[j] + (bat.at(j) - best.at(j)) * frequency);
                Member trial = search.random.nextDouble() > pulseRates[i]
                        ? search.evaluate(
                                j -> best.at(j) + search.random.nextDouble(-1, 1) * walk * search.bounds.width(j))
                        : search.evaluate(j -> bat.at(j) + velocity[j]);
                if (trial.value() > bat.value() && search.random.nextDouble() < loudness[i]) {
                    bats[i] = trial;
                    loudness[i] *= LOUDNESS_DECAY;
                    pulseRates[i] = FINAL_PULSE_RATE * (1 - Math.exp(-PULSE_GROWTH * generation));
                }
            }
        }
    }
}
