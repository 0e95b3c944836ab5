package org.tiltmap.core.optimize;

import java.util.Arrays;
import java.util.Collections;

/**
 * Rao's searches without parameters, Jaya (2016) and Rao-3 (2020): toward the best member, away from the worst.
 * Rao takes the absolute value of some terms, which is meant for positive variables and would drive negative ones away
 * from the optimum. It is left out.
 */
final class RaoSearch {
    private RaoSearch() {}

    static void jaya(Search search) {
        Member[] members = search.firstPopulation();
        while (search.hasBudget()) {
            Member best = search.best();
            Member worst = Collections.min(Arrays.asList(members), Member.WORST_FIRST);
            for (int i = 0; i < members.length; i++) {
                Member own = members[i];
                members[i] = own.orBetter(search.evaluate(j -> own.at(j)
                        + search.random.nextDouble() * (best.at(j) - own.at(j))
                        - search.random.nextDouble() * (worst.at(j) - own.at(j))));
            }
        }
    }

    static void rao3(Search search) {
        Member[] members = search.firstPopulation();
        while (search.hasBudget()) {
            Member best = search.best();
            Member worst = Collections.min(Arrays.asList(members), Member.WORST_FIRST);
            for (int i = 0; i < members.length; i++) {
                Member own = members[i];
                Member peer = members[search.randomMember(i)];
                Member better = own.value() > peer.value() ? own : peer;
                Member poorer = own.value() > peer.value() ? peer : own;
                members[i] = own.orBetter(search.evaluate(j -> own.at(j)
                        + search.random.nextDouble() * (best.at(j) - worst.at(j))
                        + search.random.nextDouble() * (better.at(j) - poorer.at(j))));
            }
        }
    }
}
