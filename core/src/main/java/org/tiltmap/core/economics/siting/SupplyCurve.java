package org.tiltmap.core.economics.siting;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/** The energy available at or below each break-even price. Prices are binned in steps of 0.1 %. */
public final class SupplyCurve {
    private static final double STEP = 1e-3;

    /** Prices at or near zero share the lowest bin. */
    private static final double MIN_PRICE = 1e-9;

    /** How many bins are added beyond a price that falls outside those so far. */
    private static final int SPARE_BINS = 256;

    private double[] gwhByStep = new double[0];
    private int firstStep;

    /** One point of the curve: the energy up to and including a price. */
    public record Step(double price, double gwhPerYear) {}

    public void add(double breakEvenPrice, double gwhPerYear) {
        if (gwhPerYear > 0 && !Double.isNaN(breakEvenPrice)) {
            addAt((int) Math.round(Math.log(Math.max(MIN_PRICE, breakEvenPrice)) / STEP), gwhPerYear);
        }
    }

    /** Gives its bins, for {@link #add(DoubleBuffer)} on another machine. */
    public void write(DoubleConsumer out) {
        int[] filled = IntStream.range(0, gwhByStep.length)
                .filter(bin -> gwhByStep[bin] > 0)
                .toArray();
        out.accept(filled.length);
        for (int bin : filled) {
            out.accept(firstStep + bin);
            out.accept(gwhByStep[bin]);
        }
    }

    public void add(DoubleBuffer written) {
        for (int left = (int) written.get(); left > 0; left--) {
            addAt((int) written.get(), written.get());
        }
    }

    /** The cheapest first. */
    public List<Step> steps() {
        List<Step> steps = new ArrayList<>();
        double sum = 0;
        for (int bin = 0; bin < gwhByStep.length; bin++) {
            if (gwhByStep[bin] > 0) {
                sum += gwhByStep[bin];
                steps.add(new Step(Math.exp((firstStep + bin) * STEP), sum));
            }
        }
        return steps;
    }

    private void addAt(int step, double gwh) {
        if (step < firstStep || step >= firstStep + gwhByStep.length) {
            int earlier = gwhByStep.length == 0 ? step : firstStep;
            firstStep = Math.min(earlier, step - SPARE_BINS);
            double[] wider = new double[Math.max(earlier + gwhByStep.length, step + SPARE_BINS) - firstStep];
            System.arraycopy(gwhByStep, 0, wider, earlier - firstStep, gwhByStep.length);
            gwhByStep = wider;
        }
        gwhByStep[step - firstStep] += gwh;
    }
}
