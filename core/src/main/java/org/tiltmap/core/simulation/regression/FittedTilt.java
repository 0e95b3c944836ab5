package org.tiltmap.core.simulation.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tiltmap.core.pv.array.Period;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Message;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.OneTimeNotice;
import org.tiltmap.core.support.Setting;
import org.tiltmap.core.support.Text;

/** Applies a linear model to sites and cells. It reports once for each predictor that is outside its fitted range. */
public final class FittedTilt implements TiltEstimate {
    private static final List<String> KNOWN =
            List.of(LinearModel.LATITUDE, LinearModel.ALTITUDE, LinearModel.IRRADIATION);
    private static final Pattern TILT = Pattern.compile("(?i).*(tilt|angle|inclin|beta).*");
    private static final Pattern PART_OF_YEAR = Pattern.compile("(?i)tilt_(?:[mn](0[1-9]|1[0-2])|s([1-4]))");

    /** Rounding in a saved table must not make the fitted sites themselves look outside. */
    private static final double TOLERANCE = 1e-4;

    private static final double MIN_YEARLY_KWH_M2 = 300;
    private static final double MAX_YEARLY_KWH_M2 = 3500;

    private final double[] coefficients;
    private final int[][] factors;
    private final Period period;
    private final List<FittedRange> fittedRanges = new ArrayList<>();

    private record FittedRange(int predictor, double min, double max, double minAbsolute, OneTimeNotice notice) {}

    /** @param name what messages call the model */
    public FittedTilt(String name, LinearModel model, Notices notices) {
        whyUnusable(model).ifPresent(why -> {
            throw new BadInputException(
                    Message.of(name + " cannot give tilt_reg: ").then(why));
        });
        this.coefficients = model.coefficients();
        this.factors = model.terms().stream()
                .map(term -> term.factors().stream().mapToInt(KNOWN::indexOf).toArray())
                .toArray(int[][]::new);
        this.period = periodOf(model.target());
        if (period != Period.YEAR) {
            notices.add(name + " was fitted to " + model.target()
                    + ", so tilt_reg is for that part of the year. So is loss_reg at sites; maps leave it empty.");
        }
        for (LinearModel.Range range : model.ranges()) {
            double tolerance = TOLERANCE * Math.max(Math.abs(range.min()), Math.abs(range.max()));
            boolean straddles = range.predictor().equals(LinearModel.LATITUDE) && range.min() * range.max() < 0;
            String gap = straddles ? Text.format(", no nearer the equator than %.1f", range.minAbsolute()) : "";
            OneTimeNotice notice = new OneTimeNotice(
                    notices,
                    Text.format(
                            "tilt_reg extrapolates: %s was fitted for %s from %.1f to %.1f%s, and some places lie outside that. loss_reg shows the resulting loss.",
                            name, range.predictor(), range.min(), range.max(), gap));
            fittedRanges.add(new FittedRange(
                    KNOWN.indexOf(range.predictor()),
                    range.min() - tolerance,
                    range.max() + tolerance,
                    straddles ? range.minAbsolute() - tolerance : 0,
                    notice));
        }
    }

    /** Why a model cannot estimate tilts, if it cannot. */
    public static Optional<Message> whyUnusable(LinearModel model) {
        if (!TILT.matcher(model.target()).matches()) {
            return Optional.of(Message.of("it was fitted to " + model.target() + ", which is not named as a tilt.")
                    .remedy("Fit it with ", Setting.TARGET, " tilt.", "Fit it to a tilt."));
        }
        for (LinearModel.Range range : model.ranges()) {
            if (!KNOWN.contains(range.predictor())) {
                return Optional.of(Message.of("its predictor " + range.predictor()
                        + " is not known at every place. Fit it on lat, alt and ghi."));
            }
            if (range.predictor().equals(LinearModel.IRRADIATION)
                    && (range.max() < MIN_YEARLY_KWH_M2 || range.max() > MAX_YEARLY_KWH_M2)) {
                return Optional.of(Message.of("its ghi reaches " + Text.number(range.max())
                        + ", so it is not in kWh/m2 a year. Convert the column and fit again."));
            }
        }
        return Optional.empty();
    }

    /** The period that a column's name refers to, such as January for tilt_m01. */
    public static Period periodOf(String target) {
        Matcher part = PART_OF_YEAR.matcher(target);
        if (!part.matches()) {
            return Period.YEAR;
        }
        return part.group(1) != null
                ? Period.MONTHS.get(Integer.parseInt(part.group(1)) - 1)
                : Period.SEASONS.get(Integer.parseInt(part.group(2)) - 1);
    }

    @Override
    public Period period() {
        return period;
    }

    @Override
    public double tiltDeg(double latitudeDeg, double altitudeM, double ghiKwhM2) {
        double[] values = {latitudeDeg, altitudeM, ghiKwhM2};
        for (FittedRange fitted : fittedRanges) {
            double value = values[fitted.predictor()];
            if (value < fitted.min() || value > fitted.max() || Math.abs(value) < fitted.minAbsolute()) {
                fitted.notice().report();
            }
        }
        values[0] = Math.abs(latitudeDeg);
        double tilt = coefficients[0];
        for (int term = 0; term < factors.length; term++) {
            double product = coefficients[term + 1];
            for (int factor : factors[term]) {
                product *= values[factor];
            }
            tilt += product;
        }
        return Math.max(period == Period.YEAR ? 0 : -90, Math.min(90, tilt));
    }
}
