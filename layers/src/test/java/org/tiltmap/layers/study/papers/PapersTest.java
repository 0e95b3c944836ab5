package org.tiltmap.layers.study.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PapersTest {
    private static ComparedFigure figure(List<ComparedFigure> figures, String start) {
        return figures.stream()
                .filter(each -> each.item().startsWith(start))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void onlyATrialThatReachesThePublishedFigureExplainsIt() {
        Figures figures = new Figures();
        figures.published("agrees", "", 10, 1).compare(10.5, CauseTrial.of("anything", () -> {
            throw new AssertionError("needless trial");
        }));
        figures.published("reached", "", 10, 1)
                .compare(13, CauseTrial.of("a", () -> 12), CauseTrial.of("b", () -> 10.9));
        figures.published("near a range", "", 10, 1).compare(13, new CauseTrial("c", () -> DoubleStream.of(10.5, 14)));
        figures.published("in a range", "", 10, 1).compare(13, new CauseTrial("d", () -> DoubleStream.of(14, 5)));
        figures.published("untried", "", 10, 1).compare(13);
        assertThat(figures.all())
                .extracting(ComparedFigure::explained)
                .containsExactly(false, true, false, true, false);
        assertThat(figures.all())
                .extracting(ComparedFigure::reason)
                .containsExactly(
                        "",
                        "Possible cause found. With b it is 10.90.",
                        "The difference is unexplained. With c it is 10.50 to 14.00.",
                        "Possible cause found. With d it is 5.00 to 14.00.",
                        "The difference is unexplained.");
    }

    /** An independent calculation with this albedo gave 36.5, 37, 35 and 24.5 degrees, for 37.9, 37, 35.1 and 27.6. */
    @Test
    void aBrighterGroundAccountsForTwoOfAlgeriasFourTilts() {
        assertThat(new Algeria().figures())
                .filteredOn(each -> each.item().contains("annual tilt"))
                .extracting(ComparedFigure::explained)
                .containsExactly(false, true, true, false);
    }

    @Test
    void noWeatherExplainsYazdsSummerTiltsAndItsBestPlanesFaceSouth() {
        List<ComparedFigure> figures = new Yazd().figures();
        assertThat(Stream.of("Apr", "May", "Jul", "Aug").map(month -> figure(figures, month + ": best tilt")))
                .noneMatch(each -> each.agrees() || each.explained());
        // The mean day is symmetric about noon, so a free azimuth gains nothing.
        assertThat(figure(figures, "Jan: the swarm's azimuth").computed()).isCloseTo(0, within(0.5));
        assertThat(figure(figures, "The swarm's monthly planes").computed())
                .isCloseTo(figure(figures, "Monthly tilts over flat, Klein").computed(), within(0.02));
        assertThat(figures)
                .filteredOn(each -> each.item().contains("best of five"))
                .hasSize(3)
                .allMatch(ComparedFigure::agrees);
    }

    @Test
    void suratsSummerDayAgreesAndKeepsItsPrintedDigits() {
        List<ComparedFigure> figures = new Surat().figures();
        assertThat(figures)
                .filteredOn(each -> each.item().startsWith("Day 136"))
                .hasSize(5)
                .allMatch(ComparedFigure::agrees);
        assertThat(figure(figures, "Day 350: energy by tlbo").published()).hasToString("9.4490");
    }

    @Test
    void istanbulsDatasheetIsCountedApartAndItsRulesRemoveError() {
        PaperComparison comparison = PaperComparison.of(new Istanbul());
        assertThat(comparison.summary())
                .contains(
                        "Of 2 figures that test a model", "Of 4 figures that only echo an input or a formula, 4 agree");
        assertThat(figure(comparison.figures(), "Mean squared error").computed())
                .isBetween(30.0, 100.0);
    }
}
