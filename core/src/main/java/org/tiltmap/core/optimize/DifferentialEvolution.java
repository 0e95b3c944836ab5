package org.tiltmap.core.optimize;

/** Storn and Price's (1997) DE/rand/1/bin. */
final class DifferentialEvolution {
    private static final double SCALE = 0.5;
    private static final double CROSSOVER_RATE = 0.8;

    private DifferentialEvolution() {}

    static void run(Search search) {
        Member[] members = search.firstPopulation();
        for (int i = 0; search.hasBudget(); i = (i + 1) % members.length) {
            Member target = members[i];
            int base = search.randomMember(i);
            int plus = search.randomMember(i, base);
            int minus = search.randomMember(i, base, plus);
            int crossed = search.random.nextInt(search.bounds.size());
            members[i] =
                    target.orBetter(search.evaluate(j -> j == crossed || search.random.nextDouble() < CROSSOVER_RATE
                            ? members[base].at(j) + SCALE * (members[plus].at(j) - members[minus].at(j))
                            : target.at(j)));
        }
    }
}
