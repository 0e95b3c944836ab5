package org.tiltmap.layers.study.papers;

import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/**
 * A possible cause of a disagreement, tested by computing the figure again with one assumption changed.
 *
 * @param change completes "With ..."
 * @param values one for a definite change; several where an unknown input is varied over its range
 */
record CauseTrial(String change, Supplier<DoubleStream> values) {
    /** @param reaches whether the change would account for the published figure */
    record Finding(boolean reaches, String words) {}

    static CauseTrial of(String change, DoubleSupplier value) {
        return new CauseTrial(change, () -> DoubleStream.of(value.getAsDouble()));
    }

    /** A range gets no tolerance: it must contain the published figure. */
    Finding run(double published, double tolerance) {
        DoubleSummaryStatistics found = values.get().summaryStatistics();
        boolean isRange = found.getCount() > 1;
        double slack = isRange ? 0 : tolerance;
        return new Finding(
                published >= found.getMin() - slack && published <= found.getMax() + slack,
                "With " + change + " it is " + ComparedFigure.rounded(found.getMin())
                        + (isRange ? " to " + ComparedFigure.rounded(found.getMax()) : "") + ".");
    }
}
