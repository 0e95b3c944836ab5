package org.tiltmap.core.economics.finance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.scenario.Scenario;

class InvestmentTest {
    /** 100 a year for 25 years at 6 %, bought for 700. */
    private static final Investment ANNUITY = new Investment(700, 20, terms(0.08, 6, 25, 0, 0));

    @Test
    void anAnnuityMatchesPublishedTables() {
        assertThat(ANNUITY.npv(1500)).isCloseTo(100 * 12.7834 - 700, within(0.01));
        assertThat(ANNUITY.lcoe(1500)).isCloseTo((700 / 12.7834 + 20) / 1500, within(1e-6));
        assertThat(ANNUITY.paybackYears(1500)).isCloseTo(7, within(1e-9));
        // At 10 % the tables give 9.0770 for 25 years.
        assertThat(new Investment(907.70, 20, terms(0.08, 6, 25, 0, 0)).irrPercent(1500))
                .isCloseTo(10, within(1e-3));
    }

    @Test
    void degradationAndEscalationMakeAGeometricSeries() {
        double ratio = 0.995 * 1.02 / 1.06;
        assertThat(new Investment(0, 0, terms(0.1, 6, 25, 0.5, 2)).npv(1000))
                .isCloseTo(100 / 1.06 * (1 - Math.pow(ratio, 25)) / (1 - ratio), within(1e-8));
    }

    @Test
    void whatIsUndefinedIsNan() {
        assertThat(ANNUITY.irrPercent(200)).isNaN();
        assertThat(ANNUITY.paybackYears(500)).isNaN();
        assertThat(ANNUITY.lcoe(0)).isNaN();
        assertThat(ANNUITY.irrPercent(500)).isNegative();
    }

    @Property(seed = "1")
    void npvIsZeroAtTheIrrAndAtTheLcoe(
            @ForAll @DoubleRange(min = 600, max = 3000) double yieldKwh,
            @ForAll @DoubleRange(min = 0.04, max = 0.5) double price,
            @ForAll @DoubleRange(max = 1) double degradation) {
        Investment plant = new Investment(700, 13, terms(price, 6, 25, degradation, 0));
        assertThat(new Investment(700, 13, terms(price, plant.irrPercent(yieldKwh), 25, degradation, 0)).npv(yieldKwh))
                .isCloseTo(0, within(1e-3));
        assertThat(new Investment(700, 13, terms(plant.lcoe(yieldKwh), 6, 25, degradation, 0)).npv(yieldKwh))
                .isCloseTo(0, within(1e-6));
    }

    @Test
    void carbon() {
        AvoidedCarbon carbon = AvoidedCarbon.of(0.53, 1050, terms(0, 0, 25, 0.5, 0));
        // The figure of Kuterbekov et al. (2024).
        assertThat(carbon.firstYearKg(2206.8)).isCloseTo(1169.6, within(0.05));
        assertThat(carbon.lifetimeTonnes(1000))
                .isCloseTo(0.53 * (1 - Math.pow(0.995, 25)) / 0.005 - 1.05, within(1e-9));
    }

    @Test
    void theBestMountingHasTheHighestValueAndOfEqualsIsTheSimplest() {
        assertThat(Stream.of(new double[] {-1, -2, -3}, new double[] {1, 3, 2}, new double[] {1, 2, 3}, new double[] {
                            2, 2, 2
                        })
                        .map(kwh -> PricedYields.of(
                                        mounting -> kwh[mounting.ordinal()],
                                        0,
                                        Economics.of(
                                                mounting -> MoneyKeys.economics(Scenario.DEFAULT)
                                                        .fixed(),
                                                new AvoidedCarbon(0, 0, 0),
                                                90))
                                .bestMounting()))
                .containsExactly(Mounting.FIXED, Mounting.ONE_AXIS, Mounting.TWO_AXES, Mounting.FIXED);
    }

    /** With no inflation, subsidy or new inverter. */
    private static Investment.Terms terms(
            double price, double discount, int years, double degradation, double escalation) {
        return new Investment.Terms(
                price,
                discount,
                years,
                degradation,
                escalation,
                0,
                0,
                0,
                1,
                new Financing(0, 0, 0, 0, 1),
                SelfUse.NONE);
    }
}
