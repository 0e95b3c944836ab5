package org.tiltmap.core.pv.fit;

import java.util.OptionalDouble;
import org.tiltmap.core.optimize.Algorithm;
import org.tiltmap.core.optimize.Bounds;
import org.tiltmap.core.optimize.LeastSquares;
import org.tiltmap.core.optimize.SearchBudget;
import org.tiltmap.core.pv.module.Circuit;
import org.tiltmap.core.pv.module.DeSotoModel;
import org.tiltmap.core.support.BadInputException;

/**
 * Fits a circuit with fixed parameters: a genetic search gives a starting point, which least squares refines. The genes
 * are relative to the measured current and voltage, so one set of bounds serves both a cell and an array, and the
 * number of cells is not needed.
 */
public final class DiodeFit {
    /** Typical of crystalline silicon; used for measurements at a single temperature. */
    public static final double DEFAULT_GAMMA_PERCENT_PER_C = -0.35;

    private static final double DEFAULT_ALPHA_PERCENT_PER_C = 0.05;
    private static final SearchBudget BUDGET = new SearchBudget(40, 2400);
    private static final int SEARCHED_MEASUREMENTS = 120;
    private static final int REFINE_STEPS = 200;

    /** The weights of stated coefficients and of silicon's band gap. Datasheets' beta and gamma often conflict. */
    private static final double STATED_WEIGHT = 1;

    private static final double OVERRIDDEN_WEIGHT = 0.03;
    private static final double BAND_GAP_WEIGHT = 0.002;

    private final Measurements measured;
    private final boolean spansTemperatures;
    private final double referenceC;
    private final double scaleA;
    private final double scaleV;

    private DiodeFit(Measurements measured) {
        this.measured = measured;
        this.spansTemperatures = measured.spansTemperatures();
        this.referenceC = spansTemperatures
                ? 25
                : (measured.min().cellC() + measured.max().cellC()) / 2;
        double brightWM2 = measured.max().irradianceWM2() / 2;
        this.scaleA = measured.all().stream()
                .filter(each -> each.conditions().irradianceWM2() >= brightWM2)
                .mapToDouble(each -> each.points().get(0).currentA()
                        * 1000
                        / each.conditions().irradianceWM2())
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

    public static DeSotoModel singleDiode(Measurements measured, long seed) {
        DiodeFit fit = new DiodeFit(measured);
        return fit.model(fit.genes(fit.bounds(0), BUDGET, seed));
    }

    /** Starts from the best single diode, and so is never worse. */
    public static DeSotoModel twoDiodes(Measurements measured, long seed) {
        DiodeFit fit = new DiodeFit(measured);
        double[] single = fit.genes(fit.bounds(0), BUDGET, seed);
        double[] both = fit.genes(fit.bounds(0.9), BUDGET.startingFrom(single), seed);
        return fit.model(fit.cost(both, measured) < fit.cost(single, measured) ? both : single);
    }

    private double[] genes(Bounds bounds, SearchBudget budget, long seed) {
        Measurements some = measured.thinned(SEARCHED_MEASUREMENTS);
        double[] found = Algorithm.GA
                .maximise(genes -> -cost(genes, some), bounds, budget, seed)
                .point();
        return LeastSquares.refine(genes -> residuals(genes, measured), bounds, found, REFINE_STEPS);
    }

    /** The genes are in the order in which {@link #model} reads them. */
    private Bounds bounds(double maxSecondShare) {
        OptionalDouble stated = measured.coefficients().alpha();
        boolean free = spansTemperatures && stated.isEmpty();
        double alpha = stated.orElse(DEFAULT_ALPHA_PERCENT_PER_C);
        return new Bounds(
                new double[] {0.6, 0.7, 4, 1e-6, 1e-5, 0, free ? -0.1 : alpha, 0.05},
                new double[] {1.4, 1.6, 60, 0.4, 0.6, maxSecondShare, free ? 0.25 : alpha, 3});
    }

    private DeSotoModel model(double[] genes) {
        double photoA = genes[0] * scaleA;
        double openCircuitV = genes[1] * scaleV;
        double sharpness = genes[2];
        double ohm = openCircuitV / photoA;
        double seriesShare = genes[3];
        double shuntShare = genes[4];
        double secondShare = genes[5];
        double diodesA = photoA * (1 - shuntShare);
        double firstA = (1 - secondShare) * diodesA / Math.expm1(sharpness);
        double secondA = secondShare * diodesA / Math.expm1(sharpness / 2);
        Circuit circuit =
                new Circuit(photoA, firstA, secondA, openCircuitV / sharpness, seriesShare * ohm, ohm / shuntShare);
        return new DeSotoModel(circuit, referenceC, genes[6], genes[7]);
    }

    private double cost(double[] genes, Measurements against) {
        return LeastSquares.sumOfSquares(residuals(genes, against));
    }

    private double[] residuals(double[] genes, Measurements against) {
        DeSotoModel model = model(genes);
        return against.residuals(
                i -> model.at(against.all().get(i).conditions()),
                spansTemperatures ? new double[0] : temperatureResiduals(model));
    }

    /** One rating does not determine the ideality factor. It is chosen to give the stated coefficients in silicon. */
    private double[] temperatureResiduals(DeSotoModel model) {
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
            STATED_WEIGHT * gammaError,
            (byBeta ? STATED_WEIGHT : OVERRIDDEN_WEIGHT) * betaError,
            BAND_GAP_WEIGHT * (model.bandGapEv() - DeSotoModel.SILICON_BAND_GAP_EV)
        };
    }
}
