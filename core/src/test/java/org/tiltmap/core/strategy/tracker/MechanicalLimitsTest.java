package org.tiltmap.core.strategy.tracker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.sun.Direction;

class MechanicalLimitsTest {
    @Property(seed = "1", tries = 300)
    void aFreeMountLooksStraightAtAnySun(
            @ForAll @DoubleRange(min = -90, max = 90) double latitude,
            @ForAll @DoubleRange(min = 1, max = 90) double zenith,
            @ForAll @DoubleRange(min = 0, max = 360) double azimuth,
            @ForAll @IntRange(min = 0, max = 364) int day) {
        TrackerAngles angles = new MechanicalLimits(latitude, 0, 90, 180).aim(Direction.of(zenith, azimuth), day);
        assertThat(angles.tiltDeg()).isCloseTo(zenith, within(1e-6));
        assertThat(Math.IEEEremainder(angles.azimuthDeg(latitude) - azimuth, 360))
                .isCloseTo(0, within(1e-6));
        assertThat(angles.normal(latitude).dot(Direction.of(zenith, azimuth))).isCloseTo(1, within(1e-9));
    }

    @Test
    void theFuzzyControllerTurnsWestwardAndTiltsMoreInWinter() {
        for (double latitude : new double[] {31, -31}) {
            Controller fuzzy = new FuzzyController(new MechanicalLimits(latitude, 0, 90, 180));
            int summer = latitude > 0 ? 180 : 0;
            assertThat(fuzzy.at(new ControllerInput(summer, -0.7, Direction.ZENITH))
                            .azimuthDeg(latitude))
                    .isCloseTo(90, within(15.0));
            assertThat(fuzzy.at(new ControllerInput(summer, 0.7, Direction.ZENITH))
                            .azimuthDeg(latitude))
                    .isCloseTo(270, within(15.0));
            assertThat(fuzzy.at(new ControllerInput(summer, 0, Direction.ZENITH))
                            .tiltDeg())
                    .isLessThan(20);
            assertThat(fuzzy.at(new ControllerInput(180 - summer, 0, Direction.ZENITH))
                            .tiltDeg())
                    .isGreaterThan(38);
        }
    }

    @Test
    void fitnessIsTheTNormOfThePapersPowers() {
        assertThat(Math.exp(Preferences.of(Scenario.DEFAULT).logFitness(0.8, 0.5, 0.9, 0.64, 0.81)))
                .isCloseTo(Math.pow(0.8, 1.25) * 0.5 * 0.9 * 0.8 * 0.9, within(1e-9));
        assertThat(Math.exp(
                        Preferences.of(Sites.scenario("track.t_norm=minimum")).logFitness(0.8, 0.5, 0.9, 0.64, 0.81)))
                .isCloseTo(0.5, within(1e-9));
    }
}
