package org.tiltmap.core.pv.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tiltmap.core.optimize.Algorithm;
import org.tiltmap.core.optimize.Bounds;
import org.tiltmap.core.optimize.LeastSquares;
import org.tiltmap.core.optimize.SearchBudget;
import org.tiltmap.core.pv.module.Circuit;
import org.tiltmap.core.pv.module.DeSotoModel;
import org.tiltmap.core.support.BadInputException;

/**
 * Fits a circuit with fixed parameters. Least squares runs from an estimate in closed form, from variations of it and
 * from the result of a genetic search, and the lowest minimum is kept.
 */
public final class DiodeFit {
    /** Typical of crystalline silicon; used for measurements at a single temperature. */
    public static final double DEFAULT_GAMMA_PERCENT_PER_C = -0.35;

    /** The efficiency that a datasheet's module is taken to lose at 200 W/m2, as in the preset of a ground plant. */
    static final double DEFAULT_LOW_IRRADIANCE_PERCENT = 2;

    private static final double DEFAULT_ALPHA_PERCENT_PER_C = 0.05;
    private static final double TYPICAL_BETA_PERCENT_PER_C = -0.3;

    /** Saci et al.'s 20 members and 50 generations. */
    private static final SearchBudget BUDGET = new SearchBudget(20, 1000);

    private static final int SEARCHED_MEASUREMENTS = 120;
    /** Enough to tell the starts' minima apart. Only the best is followed to its end. */
    private static final int START_STEPS = 40;

    private static final int REFINE_STEPS = 200;

    /** A later start must be better by this share, so that the seed does not choose among equal minima. */
    private static final double MIN_GAIN = 1e-6;

    /** A variable within this share of its range from a bound is on it. */
    private static final double ON_BOUND = 1e-4;

    /** The weight of a stated coefficient. Datasheets' beta and gamma often conflict, and gamma decides the yield. */
    private static final double STATED_WEIGHT = 1;

    private static final double OVERRIDDEN_WEIGHT = 0.003;
    private static final double LOW_IRRADIANCE_WEIGHT = 0.3;

    /** @param onBounds each parameter that the fit left on a bound, in words */
    public record Result(DeSotoModel model, List<String> onBounds) {}

    private final Measurements measured;
    private final boolean spansTemperatures;
    private final boolean isDatasheet;
    private final double referenceC;
    private final List<Measurement> bright;
    private final double scaleA;
    private final double scaleV;

    private DiodeFit(Measurements measured) {
        this.measured = measured;
        this.spansTemperatures = measured.spansTemperatures();
        this.isDatasheet = measured.isDatasheet();
        this.referenceC = spansTemperatures
                ? 25
                : (measured.min().cellC() + measured.max().cellC()) / 2;
        double brightWM2 = measured.max().irradianceWM2() / 2;
        this.bright = measured.all().stream()
                .filter(each -> each.conditions().irradianceWM2() >= brightWM2)
                .toList();
        this.scaleA = bright.stream()
                .mapToDouble(each -> atOneSun(each, each.points().get(0)).currentA())
                .max()
                .orElseThrow();
        this.scaleV = measured.all().stream()
                .flatMap(each -> each.points().stream())
                .mapToDouble(Circuit.Point::voltageV)
                .max()
                .orElseThrow();
        if (!(scaleA > 0 && scaleV > 0)) {
            throw new BadInputException(
                    "No measurement at high irradiance has a positive current and voltage. Give the current that the module delivers as positive.");
        }
    }

    public static Result singleDiode(Measurements measured, long seed) {
        DiodeFit fit = new DiodeFit(measured);
        return fit.result(fit.single(seed), fit.bounds(false));
    }

    /** Starts from the best single diode, and so is never worse. */
    public static Result twoDiodes(Measurements measured, long seed) {
        DiodeFit fit = new DiodeFit(measured);
        double[] single = fit.single(seed);
        double[] sharper = DiodeParameter.THERMAL.set(single, 0.7 * DiodeParameter.THERMAL.in(single));
        List<double[]> starts = List.of(
                single,
                DiodeParameter.SECOND_DIODE.set(sharper, 0.3),
                DiodeParameter.SECOND_DIODE.set(sharper, 0.8),
                DiodeParameter.SECOND_DIODE.set(fit.estimate(), 0.3));
        Bounds bounds = fit.bounds(true);
        return fit.result(fit.best(starts, bounds, seed), bounds);
    }

    private double[] single(long seed) {
        double[] estimate = estimate();
        double thermal = DiodeParameter.THERMAL.in(estimate);
        List<double[]> starts = List.of(
                estimate,
                DiodeParameter.THERMAL.set(DiodeParameter.SHUNT.set(estimate, 0.1), thermal / 2),
                DiodeParameter.THERMAL.set(DiodeParameter.SERIES.set(estimate, 0.15), 2 * thermal));
        return best(starts, bounds(false), seed);
    }

    /**
     * The diode without a shunt whose maximum power is at the best measured point. Least squares leaves a bound only
     * slowly, so the resistances start well inside theirs.
     */
    private double[] estimate() {
        Circuit.Point peak = bright.stream()
                .flatMap(each -> each.points().stream().map(point -> atOneSun(each, point)))
                .max(Comparator.comparingDouble(Circuit.Point::powerW))
                .orElseThrow();
        double current = Math.max(0.7, Math.min(0.96, peak.currentA() / scaleA));
        double voltage = Math.max(0.6, Math.min(0.88, peak.voltageV() / scaleV));
        double thermal = (2 * voltage - 1) / (current / (1 - current) + Math.log(1 - current));
        double series = (1 - voltage + thermal * Math.log(1 - current)) / current;
        return new double[] {
            1,
            1,
            Math.max(0.03, thermal),
            Math.max(0.02, series),
            0.02,
            0,
            DEFAULT_ALPHA_PERCENT_PER_C,
            measured.coefficients().beta().orElse(TYPICAL_BETA_PERCENT_PER_C)
        };
    }

    private double[] best(List<double[]> starts, Bounds bounds, long seed) {
        Measurements some = measured.thinned(SEARCHED_MEASUREMENTS);
        double[] evolved = Algorithm.GA
                .maximise(point -> -cost(point, some), bounds, BUDGET, seed)
                .point();
        double[] best = evolved;
        double minCost = Double.POSITIVE_INFINITY;
        for (double[] start : Stream.concat(starts.stream(), Stream.of(evolved)).toList()) {
            double[] found = refined(start, bounds, some, START_STEPS);
            double cost = cost(found, measured);
            if (cost < (1 - MIN_GAIN) * minCost) {
                minCost = cost;
                best = found;
            }
        }
        return refined(best, bounds, measured, REFINE_STEPS);
    }

    private double[] refined(double[] start, Bounds bounds, Measurements against, int steps) {
        double[] inside = IntStream.range(0, start.length)
                .mapToDouble(j -> bounds.clamp(j, start[j]))
                .toArray();
        return LeastSquares.refine(point -> residuals(point, against), bounds, inside, steps);
    }

    private Bounds bounds(boolean twoDiodes) {
        double[] low = Arrays.stream(DiodeParameter.values())
                .mapToDouble(each -> each.low)
                .toArray();
        double[] high = Arrays.stream(DiodeParameter.values())
                .mapToDouble(each -> each.high)
                .toArray();
        OptionalDouble stated = measured.coefficients().alpha();
        if (stated.isPresent() || !spansTemperatures) {
            low = DiodeParameter.ALPHA.set(low, stated.orElse(DEFAULT_ALPHA_PERCENT_PER_C));
            high = DiodeParameter.ALPHA.set(high, DiodeParameter.ALPHA.in(low));
        }
        return new Bounds(low, twoDiodes ? high : DiodeParameter.SECOND_DIODE.set(high, 0));
    }

    private Result result(double[] point, Bounds bounds) {
        List<String> onBounds = new ArrayList<>();
        for (DiodeParameter each : DiodeParameter.values()) {
            double range = each.in(bounds.high()) - each.in(bounds.low());
            double above = each.in(point) - each.in(bounds.low());
            if (range > 0 && Math.min(above, range - above) < ON_BOUND * range) {
                onBounds.add("the " + each.title + " at its " + (above < range / 2 ? "lower" : "upper") + " bound");
            }
        }
        return new Result(model(point), onBounds);
    }

    private DeSotoModel model(double[] point) {
        double photoA = DiodeParameter.PHOTOCURRENT.in(point) * scaleA;
        double openCircuitV = DiodeParameter.OPEN_CIRCUIT.in(point) * scaleV;
        double thermal = DiodeParameter.THERMAL.in(point);
        double shunt = DiodeParameter.SHUNT.in(point);
        double second = DiodeParameter.SECOND_DIODE.in(point);
        double ohm = openCircuitV / photoA;
        double diodesA = photoA * (1 - shunt);
        Circuit circuit = new Circuit(
                photoA,
                (1 - second) * diodesA / Math.expm1(1 / thermal),
                second * diodesA / Math.expm1(0.5 / thermal),
                thermal * openCircuitV,
                DiodeParameter.SERIES.in(point) * ohm,
                ohm / shunt);
        double alpha = DiodeParameter.ALPHA.in(point);
        return new DeSotoModel(
                circuit,
                referenceC,
                alpha,
                DeSotoModel.bandGapEv(referenceC, 1 / thermal, alpha, DiodeParameter.BETA.in(point)));
    }

    private double cost(double[] point, Measurements against) {
        return LeastSquares.sumOfSquares(residuals(point, against));
    }

    private double[] residuals(double[] point, Measurements against) {
        DeSotoModel model = model(point);
        return against.residuals(i -> model.at(against.all().get(i).conditions()), assumptionResiduals(model));
    }

    /**
     * Against what is stated or assumed where nothing was measured. Ratings at one irradiance leave the ideality factor
     * free, and it decides the efficiency at low irradiance.
     */
    private double[] assumptionResiduals(DeSotoModel model) {
        double lowIrradiance = isDatasheet
                ? LOW_IRRADIANCE_WEIGHT * (model.lowIrradianceEfficiency() - measured.assumedLowIrradianceEfficiency())
                : 0;
        if (spansTemperatures) {
            return new double[] {lowIrradiance};
        }
        TemperatureCoefficients stated = measured.coefficients();
        boolean byBeta = stated.gamma().isEmpty() && stated.beta().isPresent();
        double gammaError =
                byBeta ? 0 : model.gammaPercentPerC() - stated.gamma().orElse(DEFAULT_GAMMA_PERCENT_PER_C);
        double betaError = stated.beta().isEmpty()
                ? 0
                : model.betaPercentPerC() - stated.beta().getAsDouble();
        if (!measured.areRatings()) {
            return new double[] {STATED_WEIGHT * scaleA * (byBeta ? betaError : gammaError)};
        }
        return new double[] {
            lowIrradiance, STATED_WEIGHT * gammaError, (byBeta ? STATED_WEIGHT : OVERRIDDEN_WEIGHT) * betaError
        };
    }

    private static Circuit.Point atOneSun(Measurement of, Circuit.Point point) {
        return new Circuit.Point(
                point.voltageV(), point.currentA() * 1000 / of.conditions().irradianceWM2());
    }
}
