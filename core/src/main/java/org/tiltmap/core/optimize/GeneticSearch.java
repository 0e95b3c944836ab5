package org.tiltmap.core.optimize;

import java.util.Arrays;

/**
 * Holland's genetic algorithm on real genes: tournaments of three, blend crossover (Eshelman and Schaffer 1993), a
 * Gaussian mutation that narrows as the budget is spent, and two elites.
 */
final class GeneticSearch {
    private static final int ELITES = 2;
    private static final double CROSSOVER_RATE = 0.8;
    private static final double BLEND = 0.5;
    private static final double MUTATION_OF_RANGE = 0.2;

    private GeneticSearch() {}

    static void run(Search search) {
        Member[] parents = search.firstPopulation();
        double mutationRate = Math.min(0.3, 1.0 / search.bounds.size());
        while (search.hasBudget()) {
            Arrays.sort(parents, Member.WORST_FIRST.reversed());
            Member[] children = parents.clone();
            double spread = MUTATION_OF_RANGE * Math.pow(1 - search.progress(), 2);
            for (int i = ELITES; i < children.length; i++) {
                Member mother = tournament(search, parents);
                Member father = search.random.nextDouble() < CROSSOVER_RATE ? tournament(search, parents) : mother;
                children[i] = search.evaluate(j -> mother.at(j)
                        + search.random.nextDouble(-BLEND, 1 + BLEND) * (father.at(j) - mother.at(j))
                        + (search.random.nextDouble() < mutationRate
                                ? search.random.nextGaussian() * spread * search.bounds.width(j)
                                : 0));
            }
            parents = children;
        }
    }

    private static Member tournament(Search search, Member[] bestFirst) {
        return bestFirst[Math.min(search.randomMember(), Math.min(search.randomMember(), search.randomMember()))];
    }
}
