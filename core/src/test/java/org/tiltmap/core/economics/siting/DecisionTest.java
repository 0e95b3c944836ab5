package org.tiltmap.core.economics.siting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.tiltmap.core.climate.ClimateError;
import org.tiltmap.core.economics.finance.Economics;
import org.tiltmap.core.economics.finance.Financing;
import org.tiltmap.core.economics.finance.Fleet;
import org.tiltmap.core.economics.finance.Investment;
import org.tiltmap.core.economics.finance.NpvSensitivity;
import org.tiltmap.core.economics.finance.Returns;
import org.tiltmap.core.economics.finance.SelfUse;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.scenario.Scenario;

class DecisionTest {
    private static final Financing NO_TAX_OR_DEBT = new Financing(0, 0, 0, 0, 1);

    private record Flat(double kwh, Economics economics) implements Returns {
        @Override
        public double slopeDeg() {
            return 0;
        }

        @Override
        public double yieldKwh(Mounting mounting) {
            return kwh;
        }
    }

    private static final Economics DEFAULTS = MoneyKeys.economics(Scenario.DEFAULT);

    @Test
    void inflationSubsidyAndInverterFollowTheCashFlows() {
        Investment plant = new Investment(
                1000, 10, new Investment.Terms(0.2, 10, 3, 0, 5, 20, 30, 100, 2, NO_TAX_OR_DEBT, SelfUse.NONE));
        assertThat(plant.npv(2000))
                .isCloseTo(-700 + 390 / 1.1 + (420 - 12 - 120) / 1.21 + (441 - 14.4) / 1.331, within(1e-9));
        assertThat(plant.paybackYears(2000)).isCloseTo(2 + 22 / 426.6, within(1e-9));
        assertThat(plant.priced(1000, 10, plant.breakEvenPrice(2000)).npv(2000)).isCloseTo(0, within(1e-9));
    }

    @Property(seed = "1", tries = 50)
    void aFleetsNpvIsTheSumOfItsPlants(
            @ForAll @DoubleRange(min = 0, max = 1) double price,
            @ForAll @DoubleRange(min = 1, max = 3000) double capex) {
        Returns a = new Flat(900, DEFAULTS.local(price, capex, 5, 0.1));
        Returns b = new Flat(1800, DEFAULTS);
        Fleet fleet = new Fleet(DEFAULTS);
        fleet.add(3, a, Mounting.FIXED);
        fleet.add(5, b, Mounting.ONE_AXIS);
        assertThat(fleet.npv()).isCloseTo(3 * a.npv(Mounting.FIXED) + 5 * b.npv(Mounting.ONE_AXIS), within(1e-6));
    }

    @Test
    void probabilitiesFollowTheNormalDistribution() {
        assertThat(new Uncertainty(new ClimateError(3, 4, ""), 0, 25).p90(1000))
                .isCloseTo(1000 - 1.2816 * 50, within(0.01));
        // Sales of 1000 against a cost of 950 are one standard deviation of 5 % above zero.
        Investment plant =
                new Investment(950, 0, new Investment.Terms(1, 0, 1, 0, 0, 0, 0, 0, 1, NO_TAX_OR_DEBT, SelfUse.NONE));
        Economics economics = Economics.of(mounting -> plant, DEFAULTS.carbon(), 90);
        Fleet fleet = new Fleet(economics);
        fleet.add(1, new Flat(1000, economics), Mounting.FIXED);
        assertThat(new Uncertainty(new ClimateError(3, 4, ""), 0, 1).positiveNpvPercent(fleet))
                .isCloseTo(84.13, within(0.01));
        assertThat(NpvSensitivity.of(fleet, 5)).contains(new NpvSensitivity("Price \u00b120 %", -150, 250));
    }

    @Test
    void theScoreRisesWithYieldAndFallsWithSlope() {
        Score score = new Score(
                Map.of(Criterion.YIELD, 0.75, Criterion.SLOPE, 0.25),
                List.of(
                        new Score.Sample(new double[] {1000, 0, 0, 0, 0}, 1),
                        new Score.Sample(new double[] {2000, 0, 0, 10, 0}, 1)));
        assertThat(score.of(new double[] {1500, 0, 0, 2, 0})).isCloseTo(0.75 * 0.5 + 0.25 * 0.8, within(1e-12));
    }
}
