package org.tiltmap.core.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class BrentTest {
    @Property(tries = 200, seed = "1")
    void findsThePeakOfASkewedCosineOrTheEndNearestToIt(
            @ForAll @DoubleRange(min = -20, max = 110) double peak,
            @ForAll @DoubleRange(min = 1, max = 89) double guess) {
        DoubleUnaryOperator function =
                x -> Math.cos(Math.toRadians(x - peak)) + 0.05 * Math.pow(Math.toRadians(x - peak), 3);

        assertThat(Brent.maximiseNear(function, 0, 90, guess, 4, 0.02))
                .isCloseTo(Math.max(0, Math.min(90, peak)), within(0.02));
    }

    @Property(tries = 100, seed = "2")
    void findsAPeakThatIsACorner(@ForAll @DoubleRange(min = 5, max = 85) double peak) {
        DoubleUnaryOperator function =
                x -> x < peak ? Math.sin(Math.toRadians(x - peak)) : 3 * Math.sin(Math.toRadians(peak - x));

        assertThat(Brent.maximiseNear(function, 0, 90, 30, 4, 0.02)).isCloseTo(peak, within(0.02));
    }

    @Test
    void needsFiveEvaluationsFromAGoodGuess() {
        List<Double> asked = new ArrayList<>();

        Brent.maximiseNear(
                x -> {
                    asked.add(x);
                    return Math.cos(Math.toRadians(x - 33));
                },
                0,
                90,
                30,
                4,
                0.02);

        assertThat(asked).hasSizeLessThanOrEqualTo(5);
    }
}
