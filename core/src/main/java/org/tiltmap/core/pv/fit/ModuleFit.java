package org.tiltmap.core.pv.fit;

import java.util.Optional;
import org.tiltmap.core.pv.module.CircuitModel;
import org.tiltmap.core.pv.module.DeSotoModel;
import org.tiltmap.core.pv.module.FuzzyModel;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Setting;
import org.tiltmap.core.support.Text;

/**
 * A module model fitted to measurements, with its errors.
 *
 * @param heldOut only for the fuzzy model
 */
public record ModuleFit(Kind kind, CircuitModel model, Misfit misfit, Optional<FuzzyFit.HeldOut> heldOut) {
    private static final int MAX_MEASUREMENTS = 20_000;
    private static final int MAX_FUZZY_MEASUREMENTS = 2000;
    private static final int MIN_READINGS = 8;
    /** An RMS error above this share of the power, or of the photocurrent, makes a model unfit. */
    private static final double MAX_ERROR_PERCENT = 5;

    /** A third of a rating's points are at open circuit, where 1 % of the voltage is about 10 % of the current. */
    private static final double MAX_RATING_CURRENT_PERCENT = 25;

    /** The fit has missed the assumed efficiency at low irradiance if it is further from it than this. */
    private static final double LOW_IRRADIANCE_TOLERANCE = 0.01;

    public enum Kind {
        SINGLE_DIODE,
        TWO_DIODE,
        FUZZY
    }

    public static ModuleFit of(Kind kind, Measurements given, long seed, Notices notices) {
        Measurements measured = given.thinned(kind == Kind.FUZZY ? MAX_FUZZY_MEASUREMENTS : MAX_MEASUREMENTS);
        checkMeasurements(measured, notices);
        if (measured.all().size() < given.all().size()) {
            notices.add("The fit uses " + measured.all().size() + " evenly drawn rows of "
                    + given.all().size() + ".");
        }
        DiodeFit.Result diode =
                kind == Kind.TWO_DIODE ? DiodeFit.twoDiodes(measured, seed) : DiodeFit.singleDiode(measured, seed);
        CircuitModel model =
                kind == Kind.FUZZY ? FuzzyFit.fit(measured, diode.model(), seed).model() : diode.model();
        if (!diode.onBounds().isEmpty()) {
            notices.add(
                    "The fit ends with " + String.join(" and ", diode.onBounds())
                            + ". The circuit cannot follow these measurements fully, so do not read its parameters as the module's own.");
        }
        ModuleFit fit = new ModuleFit(
                kind,
                model,
                Misfit.of(model, given),
                kind == Kind.FUZZY ? Optional.of(FuzzyFit.heldOut(measured, seed)) : Optional.empty());
        fit.checkFit(measured, notices);
        return fit;
    }

    /** The model itself, or the one that its rules adjust. */
    public DeSotoModel fixed() {
        return model instanceof FuzzyModel fuzzy ? fuzzy.fixed() : (DeSotoModel) model;
    }

    private static void checkMeasurements(Measurements measured, Notices notices) {
        if (!measured.areRatings() && measured.all().stream().distinct().count() < MIN_READINGS) {
            throw new BadInputException(
                    "Too few points: a fit needs at least " + MIN_READINGS
                            + " different ones, from short circuit to open circuit. For a datasheet, give the columns isc, voc, imp and vmp.");
        }
        TemperatureCoefficients stated = measured.coefficients();
        if (measured.spansTemperatures()
                && (stated.beta().isPresent() || stated.gamma().isPresent())) {
            notices.add("The measurements cover a range of temperatures, so the stated beta and gamma are not used.");
        } else if (!measured.spansTemperatures()
                && stated.beta().isEmpty()
                && stated.gamma().isEmpty()) {
            notices.add(Message.of("The measurements are at about one temperature, so power is taken to change by "
                            + DiodeFit.DEFAULT_GAMMA_PERCENT_PER_C + " %/C.")
                    .remedy("Give the module's own figure with ", Setting.GAMMA, "."));
        }
        if (!measured.isDatasheet() && measured.lowIrradiancePercent().isPresent()) {
            notices.add("The stated loss at low irradiance is only for a datasheet, and is not used.");
        }
        if (!measured.spansIrradiances() && !measured.isDatasheet()) {
            notices.add(
                    "The measurements are at about one irradiance, so efficiency at low irradiance comes from the circuit model alone, which is inaccurate for thin films.");
        }
    }

    private void checkFit(Measurements measured, Notices notices) {
        double typicalA = model.at(measured.max()).photoA();
        excess(misfit, typicalA)
                .ifPresent(error -> notices.add("The model is unfit for use: it differs from the measurements by "
                        + error + ". Check their columns, signs and units, or try another kind of model."));
        heldOut.flatMap(errors -> excess(errors.fuzzy(), typicalA))
                .ifPresent(error -> notices.add(
                        "The model is unfit for use between the measured conditions: on points held out it is wrong by "
                                + error + ". Measure under more conditions."));
        if (measured.isDatasheet()) {
            checkDatasheet(measured, notices);
        }
        double[] shares = measured.all().stream()
                .flatMapToDouble(each -> each.points().stream()
                        .mapToDouble(point ->
                                point.currentA() / model.at(each.conditions()).photoA()))
                .sorted()
                .toArray();
        if (shares[0] > 0.7 || shares[shares.length - 1] < 0.7) {
            notices.add(
                    "The points do not lie on both sides of the knee of the I-V curve, so the maximum power is a guess.");
        }
        if (heldOut.isPresent()
                && heldOut.get().fuzzy().rankingError() >= heldOut.get().fixed().rankingError()) {
            notices.add(Message.of("On points held out, the fuzzy rules do no better than fixed parameters.")
                    .remedy("Prefer ", Setting.MODEL, " single-diode."));
        }
    }

    /** The error in words, if it is too large. */
    private static Optional<String> excess(Misfit errors, double typicalA) {
        double powerPercent = errors.powerRmsePercent().orElse(0);
        if (!(powerPercent <= MAX_ERROR_PERCENT)) {
            return Optional.of(Text.format("%.1f %% of the maximum power", powerPercent));
        }
        double currentPercent = 100 * errors.rmseA() / typicalA;
        return currentPercent
                        <= (errors.powerRmsePercent().isPresent() ? MAX_RATING_CURRENT_PERCENT : MAX_ERROR_PERCENT)
                ? Optional.empty()
                : Optional.of(
                        Text.format("%.3g A, which is %.0f %% of the photocurrent", errors.rmseA(), currentPercent));
    }

    private void checkDatasheet(Measurements measured, Notices notices) {
        double assumed = measured.assumedLowIrradianceEfficiency();
        double reached = model.lowIrradianceEfficiency();
        if (measured.lowIrradiancePercent().isEmpty()) {
            notices.add(Message.of(Text.format(
                            "No rating is at low irradiance, so the module is taken to lose %.0f %% of its efficiency at 200 W/m2. If it loses under half of that, the default model predicts it better. Thin films can lose far more.",
                            DiodeFit.DEFAULT_LOW_IRRADIANCE_PERCENT))
                    .remedy("Give the datasheet's figure with ", Setting.LOW_LIGHT, "."));
        }
        if (Math.abs(reached - assumed) > LOW_IRRADIANCE_TOLERANCE) {
            notices.add(Text.format(
                            "With these ratings the circuit has %.1f %% of its rated efficiency at 200 W/m2, and not %.1f %%.",
                            100 * reached, 100 * assumed)
                    + (Math.abs(reached - assumed) > Math.abs(1 - assumed)
                            ? " It is likely to predict worse than the default model."
                            : ""));
        }
    }
}
