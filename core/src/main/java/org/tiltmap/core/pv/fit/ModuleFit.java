package org.tiltmap.core.pv.fit;

import java.util.Optional;
import org.tiltmap.core.pv.module.CircuitModel;
import org.tiltmap.core.pv.module.DeSotoModel;
import org.tiltmap.core.pv.module.FuzzyModel;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Setting;

/**
 * A module model fitted to measurements, with its errors.
 *
 * @param heldOut only for the fuzzy model
 */
public record ModuleFit(Kind kind, CircuitModel model, Misfit misfit, Optional<FuzzyFit.HeldOut> heldOut) {
    private static final int MAX_MEASUREMENTS = 20_000;
    private static final int MAX_FUZZY_MEASUREMENTS = 2000;
    private static final int MIN_READINGS = 8;
    private static final double POOR_FIT_ERROR = 0.05;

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
        CircuitModel model =
                switch (kind) {
                    case SINGLE_DIODE -> DiodeFit.singleDiode(measured, seed);
                    case TWO_DIODE -> DiodeFit.twoDiodes(measured, seed);
                    case FUZZY -> FuzzyFit.fit(measured, seed);
                };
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
        if (measured.min().irradianceWM2() > 0.6 * measured.max().irradianceWM2()) {
            notices.add(
                    "The measurements are at about one irradiance, so efficiency at low irradiance comes from the circuit model alone, which is inaccurate for thin films.");
        }
    }

    private void checkFit(Measurements measured, Notices notices) {
        double typicalA = model.at(measured.max()).photoA();
        if (misfit.powerRmsePercent().orElse(100 * misfit.rmseA() / typicalA) > 100 * POOR_FIT_ERROR) {
            notices.add(
                    "The model differs from the measurements by more than 5 %. Check their columns, signs and units before you use it.");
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
}
