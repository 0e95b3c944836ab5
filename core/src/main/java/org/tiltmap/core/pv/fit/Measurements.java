package org.tiltmap.core.pv.fit;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.tiltmap.core.pv.module.Circuit;
import org.tiltmap.core.pv.module.OperatingConditions;

/**
 * All measurements of one module: readings or ratings, not both.
 *
 * @param lowIrradiancePercent the efficiency that is lost at 200 W/m2, where a datasheet states it
 */
public record Measurements(
        List<Measurement> all, TemperatureCoefficients coefficients, OptionalDouble lowIrradiancePercent) {
    private static final double MIN_SPAN_C = 10;
    private static final double MAX_LOW_WM2 = 600;

    public Measurements(List<Measurement> all, TemperatureCoefficients coefficients) {
        this(all, coefficients, OptionalDouble.empty());
    }

    public Measurements losingAtLowIrradiance(OptionalDouble percent) {
        return new Measurements(all, coefficients, percent);
    }

    /** At 200 W/m2, over the rated efficiency. */
    double assumedLowIrradianceEfficiency() {
        return 1 - lowIrradiancePercent.orElse(DiodeFit.DEFAULT_LOW_IRRADIANCE_PERCENT) / 100;
    }

    public boolean areRatings() {
        return all.get(0) instanceof Measurement.Rating;
    }

    /** Whether the temperatures differ enough to fit the temperature dependence. */
    public boolean spansTemperatures() {
        return max().cellC() - min().cellC() >= MIN_SPAN_C;
    }

    /** Whether the irradiances differ enough to show the efficiency at low irradiance. */
    boolean spansIrradiances() {
        return min().irradianceWM2() <= 0.6 * max().irradianceWM2();
    }

    /** Whether these are only ratings at high irradiance, such as a datasheet's at STC and NOCT. */
    boolean isDatasheet() {
        return areRatings() && min().irradianceWM2() > MAX_LOW_WM2;
    }

    public List<OperatingConditions> conditions() {
        return all.stream().map(Measurement::conditions).distinct().toList();
    }

    /** The lowest irradiance and the lowest temperature. */
    public OperatingConditions min() {
        return extreme(Math::min);
    }

    public OperatingConditions max() {
        return extreme(Math::max);
    }

    Measurements where(Predicate<OperatingConditions> kept) {
        return new Measurements(
                all.stream().filter(each -> kept.test(each.conditions())).toList(), coefficients, lowIrradiancePercent);
    }

    /** An evenly spaced subset of at most this size. */
    public Measurements thinned(int maxSize) {
        return all.size() <= maxSize
                ? this
                : new Measurements(
                        IntStream.range(0, maxSize)
                                .mapToObj(i -> all.get((int) (i * (all.size() - 1L) / (maxSize - 1))))
                                .toList(),
                        coefficients,
                        lowIrradiancePercent);
    }

    /** The residuals of all measurements, each against the circuit for its index, followed by extra ones. */
    double[] residuals(IntFunction<Circuit> circuits, double... more) {
        double[] joined = new double[0];
        for (int i = 0; i < all.size(); i++) {
            double[] own = all.get(i).residuals(circuits.apply(i));
            joined = i == 0 ? new double[all.size() * own.length + more.length] : joined;
            System.arraycopy(own, 0, joined, i * own.length, own.length);
        }
        System.arraycopy(more, 0, joined, joined.length - more.length, more.length);
        return joined;
    }

    private OperatingConditions extreme(DoubleBinaryOperator pick) {
        return all.stream()
                .map(Measurement::conditions)
                .reduce((a, b) -> new OperatingConditions(
                        pick.applyAsDouble(a.irradianceWM2(), b.irradianceWM2()),
                        pick.applyAsDouble(a.cellC(), b.cellC())))
                .orElseThrow();
    }
}
