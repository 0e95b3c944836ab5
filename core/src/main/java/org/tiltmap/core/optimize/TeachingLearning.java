package org.tiltmap.core.optimize;

import java.util.Arrays;

/** Teaching-learning-based optimisation (Rao, Savsani and Vakharia 2011): learn from the best, then from a peer. */
final class TeachingLearning {
    private TeachingLearning() {}

    static void run(Search search) {
        Member[] learners = search.firstPopulation();
        while (search.hasBudget()) {
            double[] mean = new double[search.bounds.size()];
            Arrays.setAll(
                    mean,
                    j -> Arrays.stream(learners).mapToDouble(each -> each.at(j)).sum() / learners.length);
            for (int i = 0; i < learners.length; i++) {
                Member learner = learners[i];
                int teachingFactor = 1 + search.random.nextInt(2);
                Member taught = learner.orBetter(search.evaluate(j -> learner.at(j)
                        + search.random.nextDouble() * (search.best().at(j) - teachingFactor * mean[j])));
                Member peer = learners[search.randomMember(i)];
                int toward = peer.value() > taught.value() ? 1 : -1;
                learners[i] = taught.orBetter(search.evaluate(
                        j -> taught.at(j) + toward * search.random.nextDouble() * (peer.at(j) - taught.at(j))));
            }
        }
    }
}
