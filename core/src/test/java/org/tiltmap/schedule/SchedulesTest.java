package org.tiltmap.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tiltmap.builtin.BuiltinClimate;
import org.tiltmap.climate.ClearSkyClimate;
import org.tiltmap.climate.Climate;
import org.tiltmap.climate.ClimateAssumptions;
import org.tiltmap.climate.ClimateZone;
import org.tiltmap.mount.Mount;
import org.tiltmap.mount.Period;
import org.tiltmap.mount.Quantity;
import org.tiltmap.mount.Rows;
import org.tiltmap.optimize.Algorithm;
import org.tiltmap.optimize.Brent;
import org.tiltmap.place.Place;
import org.tiltmap.scenario.Scenario;
import org.tiltmap.site.Assessment;
import org.tiltmap.sky.SunStep;
import org.tiltmap.terrain.Ground;
import org.tiltmap.terrain.Horizon;
import org.tiltmap.testing.Models;

class SchedulesTest {
    private static final Scenario LIGHT =
            Scenario.DEFAULT.with("objective=irradiation").with("sky.hottel=tropical");

    private static Assessment clear(Scenario scenario, double latitudeDeg) {
        Place place = new Place(latitudeDeg, 20, 0);
        Climate climate = new ClearSkyClimate(0, new BuiltinClimate(ClimateAssumptions.DEFAULT).monthly(place));
        return Models.of(scenario).assess(place, climate, Horizon.OPEN, Ground.LEVEL);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-34, 2, 45, 78})
    void moreFreedomNeverGathersLess(double latitudeDeg) {
        Assessment site = clear(Scenario.DEFAULT, latitudeDeg);
        Schedules plans = Schedules.of(site);
        for (List<Plan> chain : List.of(
                List.of(Plan.FLAT, Plan.FIXED, Plan.TWICE, Plan.FOUR_TIMES, Plan.DAILY),
                List.of(Plan.LATITUDE, Plan.FIXED, Plan.SEASONAL, Plan.FOUR_TIMES),
                List.of(Plan.NIJEGORODOV, Plan.MONTHLY, Plan.DAILY))) {
            assertThat(chain.stream().map(plan -> plans.get(plan).gathered()).toList())
                    .as("%s", chain)
                    .isSorted();
        }
        assertThat(plans.all())
                .allMatch(
                        plan -> plan.settings().stream().mapToInt(Setting::days).sum() == 365);
        assertThat(plans.get(Plan.MONTHLY).gathered()).isCloseTo(site.resetYield(Period.MONTHS), within(1e-6));
    }

    @Test
    void aDaysTiltIsThatOfTheDayWorkedOutByItself() {
        Assessment site = clear(LIGHT, 40);
        double[] tilts = Schedules.of(site).get(Plan.DAILY).tiltsDeg();
        for (int day = 0; day < 365; day += 13) {
            List<SunStep> steps = site.study().sampler().clearDay(40, 0, ClimateZone.TROPICAL, day, 0, 24, 96);
            double direct = Brent.maximise(
                    tilt -> site.study()
                            .collector()
                            .open(steps, new Mount.Fixed(tilt, 180, Rows.FREE_STANDING))
                            .get(Quantity.IRRADIATION),
                    -90,
                    90,
                    30,
                    0.05);
            assertThat(tilts[day]).as("day %d", day).isCloseTo(direct, within(1.5));
        }
    }

    @Test
    void twoAdjustmentsBeatEveryOtherPairAndFallAtTheEquinoxesOnTheEquator() {
        DailyHarvests days = new DailyHarvests(clear(LIGHT, 0));
        List<Setting> best = new AdjustmentDates(days).best(2);
        double most = 0;
        for (int first = 0; first < 365; first++) {
            for (int second = first + 1; second < 365; second++) {
                most = Math.max(
                        most,
                        days.best(first, second).gathered()
                                + days.best(second, first + 365).gathered());
            }
        }
        assertThat(best.get(0).gathered() + best.get(1).gathered()).isCloseTo(most, within(1e-9));
        assertThat(best.get(0).firstDay()).isCloseTo(78, within(4));
        assertThat(best.get(1).firstDay()).isCloseTo(265, within(4));
    }

    @ParameterizedTest
    @EnumSource(Algorithm.class)
    void everyOptimiserFindsTheExactYield(Algorithm algorithm) {
        for (double latitudeDeg : new double[] {-40, 1, 65}) {
            assertThat(clear(
                                    Scenario.DEFAULT
                                            .with("optimizer", algorithm.name())
                                            .with("seed=7"),
                                    latitudeDeg)
                            .fixedYield())
                    .isCloseTo(clear(Scenario.DEFAULT, latitudeDeg).fixedYield(), withinPercentage(0.01));
        }
    }

    @ParameterizedTest
    @CsvSource({"-33,171", "10,171", "70,171"})
    void noOptimiserBeatsTheJudge(double latitudeDeg, int day) {
        Contest contest = Contest.forPath(clear(LIGHT, latitudeDeg), day, 1, 1);
        assertThat(contest.entrants()).allMatch(each -> contest.shortPercent(each.mean()) > -0.001);
    }
}
