package org.tiltmap.core.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tiltmap.core.irradiance.SkyModel;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Notices;

class ScenarioTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "finance.prise=0.1|Did you mean finance.price?",
                "albedo=0.3|Did you mean sky.albedo?",
                "sky.albedo=20|0 to 1",
                "finance.price=0,08|decimal point",
                "finance.price=NaN|0 or more",
                "finance.years=2.5|whole number",
                "sky.model=klucher|hay-davies",
                "module.gamma=0.35|-1 to 0",
                "array.azimuth=south|meridian",
                "finance.price|key=value"
            })
    void refusesWithTheRemedy(String assignment, String remedy) {
        assertThatThrownBy(() -> Scenario.DEFAULT.with(assignment))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(remedy);
    }

    @Test
    void aChangeLeavesTheOriginalAlone() {
        assertThat(Scenario.DEFAULT.with("sky.model = Hay-Davies").get(YieldKeys.SKY_MODEL))
                .isEqualTo(SkyModel.HAY_DAVIES);
        assertThat(Scenario.DEFAULT.get(YieldKeys.SKY_MODEL)).isEqualTo(SkyModel.PEREZ);
    }

    @ParameterizedTest
    @CsvSource({
        "finance.discount=0.06, write 6.",
        "system.losses=0.14, write 14.",
        "module.gamma=-0.0035, write -0.35.",
        "finance.capex=1200, finance.capex_1ax",
        "array.gcr=0.4, free-standing"
    })
    void reportsLikelyMistakes(String assignment, String notice) {
        Notices notices = new Notices();
        Scenario.DEFAULT.review(notices);
        assertThat(notices.all()).isEmpty();
        Scenario.DEFAULT.with(assignment).review(notices);
        assertThat(notices.all()).singleElement().asString().contains(notice);
    }

    @Test
    void anotherCurrencyNamesEveryFigureThatIsStillInDollars() {
        Notices notices = new Notices();
        Scenario.DEFAULT
                .with("finance.currency=DZD")
                .with("finance.price=8")
                .with("local.capex=cost")
                .with("finance.opex_1ax=2000")
                .review(notices);
        assertThat(notices.all()).singleElement().asString().contains("USD: finance.opex, finance.opex_2ax.");
    }
}
