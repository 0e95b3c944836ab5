package org.tiltmap.core.simulation.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltmap.core.support.Notices;

class RegressionTest {
    private static final double[][] X = DoubleStream.of(10, 8, 13, 9, 11, 14, 6, 4, 12, 7, 5)
            .mapToObj(x -> new double[] {x})
            .toArray(double[][]::new);
    private static final double[] Y = {8.04, 6.95, 7.58, 8.81, 8.33, 9.96, 7.24, 4.26, 10.84, 4.82, 5.68};

    @Test
    void anscombesFirstSetGivesItsKnownFigures() {
        LinearFit fit = LinearFit.of(List.of("x"), X, Y);
        assertThat(fit.coefficients()).containsExactly(new double[] {3.0001, 0.5001}, within(1e-4));
        assertThat(fit.standardErrors()).containsExactly(new double[] {1.1247, 0.1179}, within(1e-4));
        assertThat(fit.errors().r2()).isCloseTo(0.6665, within(1e-4));
        assertThat(fit.errors().rmse()).isCloseTo(Math.sqrt(13.7627 / 11), within(1e-4));
        assertThat(FitErrors.of(new double[] {10, -20}, new double[] {11, -14}).mapePercent())
                .isCloseTo(20, within(1e-9));
    }

    @Test
    void leavingOneOutIsFittingWithoutIt() {
        double[] rest = LinearFit.of(List.of("x"), Arrays.copyOf(X, 10), Arrays.copyOf(Y, 10))
                .coefficients();
        assertThat(LinearFit.of(List.of("x"), X, Y).leftOut()[10]).isCloseTo(rest[0] + 5 * rest[1], within(1e-9));
    }

    @Test
    void refusesWhatCannotBeFitted() {
        double[][] twice = Arrays.stream(X)
                .map(x -> new double[] {x[0], Math.sin(x[0]), 3.28 * x[0] + 1})
                .toArray(double[][]::new);
        assertThatThrownBy(() -> LinearFit.of(List.of("m", "other", "ft"), twice, Y))
                .hasMessageContaining("collinear")
                .hasMessageContaining(" m and ft ");
        assertThatThrownBy(() -> LinearFit.of(List.of("x"), Arrays.copyOf(X, 3), Arrays.copyOf(Y, 3)))
                .hasMessageContaining("Too few");
        assertThatThrownBy(() -> LinearFit.of(List.of("x"), new double[11][1], Y))
                .hasMessageContaining("same at every point");
        assertThatThrownBy(() -> LinearFit.of(List.of("x"), X, new double[11])).hasMessageContaining("nothing to fit");
    }

    @Test
    void theAlgerianEquationReportsExtrapolationOnce() {
        Notices notices = new Notices();
        TiltEstimate equation = new FittedTilt("it", LinearModel.ALGERIA, notices);
        assertThat(equation.tiltDeg(36.75, 186, 1842)).isCloseTo(38.8, within(0.05));
        assertThat(notices.all()).isEmpty();
        assertThat(equation.tiltDeg(-36.75, 186, 1842)).isCloseTo(38.8, within(0.05));
        equation.tiltDeg(50, 0, 1842);
        assertThat(notices.all()).singleElement().asString().contains("extrapolates", "lat");
    }

    @Test
    void nijegorodovShiftsSixMonthsInTheSouth() {
        assertThat(TiltRules.nijegorodovDeg(-31.89, 6)).isCloseTo(57.38, within(0.005));
        assertThat(TiltRules.nijegorodovDeg(80, 11)).isEqualTo(90);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void seasonalCurvesAreRecoveredInBothHemispheres(boolean south) {
        int[] days = IntStream.rangeClosed(1, 365).toArray();
        double[] n = Arrays.stream(days)
                .mapToDouble(day -> !south ? day : day >= 182 ? day - 181 : day + 184)
                .toArray();
        SeasonalFit bell = SeasonalFit.of(
                days,
                Arrays.stream(n)
                        .map(x -> 28 * Math.exp(-Math.pow((x - 175) / 160, 2)))
                        .toArray());
        assertThat(bell.fromJuly()).isEqualTo(south);
        assertThat(bell.gaussian()).containsExactly(new double[] {28, 175, 160}, within(1e-3));
        SeasonalFit cubics = SeasonalFit.of(
                days,
                Arrays.stream(n)
                        .map(x -> x <= 182 ? 10 + 2e-6 * x * x * x : 40 - 0.09 * x)
                        .toArray());
        assertThat(cubics.firstCubic()).containsExactly(new double[] {10, 0, 0, 2e-6}, within(1e-8));
        assertThat(cubics.secondCubic()).containsExactly(new double[] {40, -0.09, 0, 0}, within(1e-8));
    }
}
