package org.tiltmap.core.pv.fit;

import java.util.OptionalDouble;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Text;

/** A module's temperature coefficients in %/C, where known: of current, of open-circuit voltage and of power. */
public record TemperatureCoefficients(OptionalDouble alpha, OptionalDouble beta, OptionalDouble gamma) {
    public static final TemperatureCoefficients UNKNOWN =
            new TemperatureCoefficients(OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());

    public TemperatureCoefficients {
        check("short-circuit current (alpha)", alpha, -0.3, 0.6);
        check("open-circuit voltage (beta)", beta, -1, -0.05);
        check("power (gamma)", gamma, -1, -0.05);
    }

    /** These, with the gaps filled from others. */
    public TemperatureCoefficients or(TemperatureCoefficients other) {
        return new TemperatureCoefficients(
                alpha.isPresent() ? alpha : other.alpha,
                beta.isPresent() ? beta : other.beta,
                gamma.isPresent() ? gamma : other.gamma);
    }

    private static void check(String of, OptionalDouble value, double min, double max) {
        if (value.isPresent() && !(value.getAsDouble() >= min && value.getAsDouble() <= max)) {
            throw new BadInputException(Text.format(
                    "a temperature coefficient of %s of %.4g %%/C is not between %s and %s. Check its sign and unit.",
                    of, value.getAsDouble(), Text.number(min), Text.number(max)));
        }
    }
}
