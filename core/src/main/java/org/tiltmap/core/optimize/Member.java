package org.tiltmap.core.optimize;

import java.util.Comparator;

/** A point that has been evaluated. */
record Member(double[] point, double value) {
    static final Comparator<Member> WORST_FIRST = Comparator.comparingDouble(Member::value);

    double at(int variable) {
        return point[variable];
    }

    Member orBetter(Member trial) {
        return trial.value >= value ? trial : this;
    }
}
