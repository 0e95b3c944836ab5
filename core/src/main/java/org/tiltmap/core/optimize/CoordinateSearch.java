package org.tiltmap.core.optimize;

import java.util.function.DoubleUnaryOperator;

/** Brent's search along each variable in turn, from the middle of the bounds, until a pass brings no improvement. */
final class CoordinateSearch {
    private static final double TOLERANCE_OF_RANGE = 1e-4;
    private static final double MIN_GAIN = 1e-9;

    private CoordinateSearch() {}

    static void run(Search search) {
        search.evaluate(j -> search.start(0, j, 0.5));
        double before;
        do {
            before = search.best().value();
            for (int variable = 0; variable < search.bounds.size(); variable++) {
                along(search, variable);
            }
        } while (search.bounds.size() > 1
                && search.hasBudget()
                && search.best().value() - before
                        > MIN_GAIN * Math.abs(search.best().value()));
    }

    private static void along(Search search, int variable) {
        Member from = search.best();
        double low = search.bounds.low()[variable];
        double high = search.bounds.high()[variable];
        if (low < high) {
            DoubleUnaryOperator line =
                    x -> search.evaluate(j -> j == variable ? x : from.at(j)).value();
            double peak = Brent.maximise(line, low, high, from.at(variable), TOLERANCE_OF_RANGE * (high - low));
            search.evaluate(j -> j != variable ? from.at(j) : peak - low < high - peak ? low : high);
        }
    }
}
