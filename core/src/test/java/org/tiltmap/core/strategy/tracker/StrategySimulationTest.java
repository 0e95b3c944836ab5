package org.tiltmap.core.strategy.tracker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tiltmap.core.climate.ClearSkyClimate;
import org.tiltmap.core.climate.Climate;
import org.tiltmap.core.climate.HourlyClimate;
import org.tiltmap.core.climate.WeatherSeries;
import org.tiltmap.core.economics.finance.Investment;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.scenario.Preset;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.YieldKeys;
import org.tiltmap.core.simulation.point.Assessment;
import org.tiltmap.core.simulation.point.SimulationModel;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.terrain.Ground;
import org.tiltmap.core.terrain.Horizon;
import org.tiltmap.testing.Models;

class StrategySimulationTest {
    private static final Place PHOENIX = new Place(33.45, -111.98, 358);

    @ParameterizedTest
    @CsvSource({
        "33.45, -111.98, false, none",
        "-12.46, 130.84, false, 0.4",
        "1.35, 103.82, true, none",
        "-53.16, -70.91, true, none",
        "78.22, 15.63, false, none"
    })
    void synthesisedHoursGiveTheYieldsOfTheLayers(double latitude, double longitude, boolean clear, String gcr) {
        Place place = new Place(latitude, longitude, 30);
        Climate climate = clear ? new ClearSkyClimate(30, Sites.climate(place)) : Sites.climate(place);
        Assessment layers =
                Models.of(Sites.scenario("array.gcr=" + gcr)).assess(place, climate, Horizon.OPEN, Ground.LEVEL);
        StrategySimulation simulation = Sites.simulation(place, climate, "array.gcr=" + gcr);
        assertThat(simulation.run(Strategy.CONTINUOUS).yieldKwh())
                .isCloseTo(layers.yieldKwh(Mounting.TWO_AXES), withinPercentage(1));
        assertThat(simulation.run(Strategy.BEST_FIXED).yieldKwh()).isCloseTo(layers.fixedYield(), withinPercentage(1));
        assertThat(simulation.run(Strategy.ONE_AXIS).yieldKwh())
                .isCloseTo(layers.yieldKwh(Mounting.ONE_AXIS), withinPercentage(1));
    }

    @Test
    void weatherOfALeapYearAtOddMinutesFromAnotherMeridianKeepsItsSolarTime() {
        Climate climate = new HourlyClimate(Sites.hours(new Place(33.45, -104, 358), "2020-01-01T00:11:00Z", 1), 0);
        double layer = Models.of(Scenario.DEFAULT)
                .assess(PHOENIX, climate, Horizon.OPEN, Ground.LEVEL)
                .yieldKwh(Mounting.TWO_AXES);
        assertThat(Sites.simulation(PHOENIX, climate, "track.utc_offset=5.75")
                        .run(Strategy.CONTINUOUS)
                        .yieldKwh())
                .isCloseTo(layer, withinPercentage(0.1));
    }

    @ParameterizedTest
    @CsvSource({"33.45, -111.98", "-31.53, -68.53", "12.0, 8.5", "-12.46, 130.84"})
    void everyControllerBeatsTheFixedPlaneAndTheSwarmSavesTravel(double latitude, double longitude) {
        StrategySimulation simulation = Sites.simulation(new Place(latitude, longitude));
        StrategyResult continuous = simulation.run(Strategy.CONTINUOUS);
        double fixed = simulation.run(Strategy.BEST_FIXED).yieldKwh();
        assertThat(simulation.run(Strategy.SEASONAL).yieldKwh()).isBetween(1.1 * fixed, continuous.yieldKwh());
        assertThat(simulation.run(Strategy.FUZZY).yieldKwh()).isBetween(1.1 * fixed, continuous.yieldKwh());
        assertThat(simulation.run(Strategy.NETWORK).yieldKwh()).isCloseTo(continuous.yieldKwh(), withinPercentage(1));
        StrategyResult swarm = simulation.run(Strategy.SWARM);
        assertThat(swarm.yieldKwh()).isBetween(0.94 * continuous.yieldKwh(), continuous.yieldKwh());
        assertThat(swarm.driveKwh()).isLessThan(0.7 * continuous.driveKwh());
    }

    @Test
    void theNightsReturnCounts() {
        // 60 degrees east to 60 west and back, every day.
        StrategyResult oneAxis = Sites.simulation(PHOENIX, "track.drive_tilt=0.5", "track.min_step=0")
                .run(Strategy.ONE_AXIS);
        assertThat(oneAxis.travel().degrees()).isCloseTo(240 * 365, within(1.0));
        assertThat(oneAxis.driveKwh()).isCloseTo(43.8, within(0.001));
        double npv = -805;
        for (int year = 1; year <= 25; year++) {
            npv += ((oneAxis.yieldKwh() - 43.8) * Math.pow(0.995, year - 1) * 0.06 - 15) / Math.pow(1.06, year);
        }
        assertThat(oneAxis.npv()).isCloseTo(npv, within(0.01));
    }

    @Test
    void inATropicalSummerTheAzimuthSwingsThroughNorthWithoutUnwinding() {
        List<TrackerAngles> june21 = Sites.simulation(new Place(10, 7.5))
                .run(Strategy.CONTINUOUS)
                .schedule()
                .angles()
                .subList(24 * 171, 24 * 172);
        assertThat(june21).allMatch(angles -> Math.cos(Math.toRadians(angles.azimuthDeg(10))) > 0);
        // The sun rises 66.2 degrees from north and reaches 68.7 before it reverses. The mount returns at night.
        assertThat(AxisTravel.ofClosedPath(june21).turnDeg()).isCloseTo(2 * (2.5 + 68.7) + 2 * 66.2, within(2.0));
    }

    @Test
    void limitsAndTheMinimumStepHoldInEveryHour() {
        StrategySimulation simulation = Sites.simulation(
                new Place(-10, 30), "track.min_tilt=15", "track.max_tilt=40", "track.max_turn=70", "track.min_step=8");
        for (Strategy strategy : EnumSet.range(Strategy.SEASONAL, Strategy.SWARM)) {
            List<TrackerAngles> stances = simulation.run(strategy).schedule().angles();
            assertThat(stances)
                    .hasSize(8760)
                    .allMatch(each -> each.tiltDeg() >= 15 && each.tiltDeg() <= 40 && Math.abs(each.turnDeg()) <= 70);
            assertThat(IntStream.range(0, 8760)
                            .boxed()
                            .flatMap(hour -> Stream.of(
                                    stances.get(hour).tiltDeg()
                                            - stances.get((hour + 1) % 8760).tiltDeg(),
                                    stances.get(hour).turnDeg()
                                            - stances.get((hour + 1) % 8760).turnDeg())))
                    .as(strategy.title())
                    .anyMatch(move -> move != 0)
                    .allMatch(move -> move == 0 || Math.abs(move) >= 8);
        }
    }

    @Test
    void theSeedAndThePreferencesDecideTheSwarm() {
        StrategyResult first = Sites.simulation(PHOENIX).run(Strategy.SWARM);
        StrategyResult again = Sites.simulation(PHOENIX).run(Strategy.SWARM);
        assertThat(again.schedule()).isEqualTo(first.schedule());
        assertThat(again.yieldKwh()).isEqualTo(first.yieldKwh());
        StrategyResult reseeded = Sites.simulation(PHOENIX, "seed=2").run(Strategy.SWARM);
        assertThat(reseeded.yieldKwh())
                .isNotEqualTo(first.yieldKwh())
                .isCloseTo(first.yieldKwh(), withinPercentage(0.7));
        StrategyResult thrifty = Sites.simulation(PHOENIX, "track.preferences=1, 1/5, 1; 5, 1, 5; 1, 1/5, 1")
                .run(Strategy.SWARM);
        assertThat(thrifty.driveKwh()).isLessThan(0.8 * first.driveKwh());
        assertThat(thrifty.yieldKwh()).isLessThan(first.yieldKwh());
    }

    @Test
    void aPlannerSeesOnlyTheMonthlyMeansOfAWeatherFile() {
        WeatherSeries days = Sites.hours(PHOENIX, "2025-01-01T07:30:00Z", 1);
        MeanDayForecast one = new MeanDayForecast(
                SiteArray.openAndLevel(Models.of(Scenario.DEFAULT), PHOENIX), new HourlyClimate(days, 0));
        MeanDayForecast other =
                new MeanDayForecast(SiteArray.openAndLevel(Models.of(Scenario.DEFAULT), PHOENIX), days.means());
        assertThat(one.kwh(one.year(), moment -> new TrackerAngles(40, 60)))
                .isEqualTo(other.kwh(other.year(), moment -> new TrackerAngles(40, 60)));
    }

    @Test
    void thePapersDriveTakesTwelvePerCentOfContinuousTracking() {
        Scenario preset = Preset.ARGENTINA.scenario();
        StrategySimulation simulation = new StrategySimulation(
                preset, SiteArray.openAndLevel(Models.of(preset), PHOENIX), Sites.climate(PHOENIX));
        StrategyResult continuous = simulation.run(Strategy.CONTINUOUS);
        assertThat(continuous.driveKwh()).isCloseTo(0.12 * continuous.yieldKwh(), withinPercentage(1e-6));
        assertThat(simulation.drive().turnWh()).isEqualTo(2 * simulation.drive().tiltWh());
    }

    @Test
    void thePapersMoneyFollowsItsEquation32AndTable7() {
        // San Juan's cases 1 and 3: 1638.2 and 1812.8 kWh, and 618.4 and 1025.3 USD.
        Investment fixed = StrategySimulation.investment(Preset.ARGENTINA.scenario(), Strategy.FLAT);
        assertThat(fixed.npv(1812.8) - fixed.npv(1638.2)).isCloseTo(1025.3 - 618.4, withinPercentage(5));
        double equation32 = -1000;
        for (int year = 1; year <= 10; year++) {
            equation32 += Math.pow(1.065 / 1.08, year) * (1638.2 * 0.25 * Math.pow(1 - 0.0065, year - 1) - 234);
        }
        assertThat(fixed.npv(1638.2)).isCloseTo(equation32, within(0.01));
    }

    @Test
    void theSeasonalMountMayHaveItsOwnPrice() {
        Scenario cheap = Sites.scenario("track.capex_seasonal=900");
        assertThat(StrategySimulation.investment(cheap, Strategy.SEASONAL).npv(2000)
                        - StrategySimulation.investment(cheap, Strategy.SWARM).npv(2000))
                .isCloseTo(150, within(1e-6));
    }

    @Test
    void humidityIsOffUntilItIsGiven() {
        assertThat(Humidity.corrected(Scenario.DEFAULT).get(YieldKeys.GAMMA)).isEqualTo(-0.35);
        assertThat(Humidity.corrected(Sites.scenario("track.humidity=50")).get(YieldKeys.GAMMA))
                .isCloseTo(-0.385, within(1e-9));
        assertThat(Humidity.corrected(Sites.scenario("track.humidity=100", "module.gamma=-1"))
                        .get(YieldKeys.GAMMA))
                .isEqualTo(-1);
    }

    @Test
    void mountsThatCannotMoveOrCostNothingToMoveStillGetAPlan() {
        StrategyResult stuck = Sites.simulation(PHOENIX, "track.min_tilt=30", "track.max_tilt=30", "track.max_turn=0")
                .run(Strategy.SWARM);
        assertThat(stuck.schedule().angles()).allMatch(angles -> angles.tiltDeg() == 30 && angles.turnDeg() == 0);
        StrategySimulation free = Sites.simulation(
                PHOENIX, "track.drive_tilt=0", "track.drive_azimuth=0", "finance.price=0", "track.t_norm=minimum");
        assertThat(free.run(Strategy.SWARM).yieldKwh())
                .isCloseTo(free.run(Strategy.CONTINUOUS).yieldKwh(), withinPercentage(1));
    }

    @Test
    void aGroundPlantOnASlopeInAValleyHasTheYieldsOfTheLayers() {
        Scenario plant = Preset.GROUND.scenario();
        SimulationModel model = Models.of(plant);
        float[] tangents = new float[24];
        for (int k = 0; k < tangents.length; k++) {
            tangents[k] = k < 12 ? 0.6f : 0.2f;
        }
        Horizon valley = new Horizon(tangents);
        Ground slope = new Ground(0.1f, -0.12f);
        Climate climate = new HourlyClimate(Sites.hours(PHOENIX, "2025-01-01T07:30:00Z", 1), 0);
        Assessment layers = model.assess(PHOENIX, climate, valley, slope);
        assertThat(layers.shadePercent()).isGreaterThan(5);
        StrategySimulation simulation =
                new StrategySimulation(plant, new SiteArray(model, PHOENIX, valley, slope), climate);
        assertThat(simulation.run(Strategy.FLAT).yieldKwh()).isCloseTo(layers.flatYield(), withinPercentage(0.01));
        assertThat(simulation.run(Strategy.BEST_FIXED).yieldKwh())
                .isCloseTo(layers.fixedYield(), withinPercentage(0.01));
        assertThat(simulation.run(Strategy.ONE_AXIS).yieldKwh())
                .isCloseTo(layers.yieldKwh(Mounting.ONE_AXIS), withinPercentage(0.1));
        assertThat(simulation.run(Strategy.CONTINUOUS).yieldKwh())
                .isCloseTo(layers.yieldKwh(Mounting.TWO_AXES), withinPercentage(0.1));

        // While a wall hides the morning sun, a planner expects more from facing up than from facing the sun.
        MeanDayForecast forecast = new MeanDayForecast(new SiteArray(model, PHOENIX, valley, slope), climate);
        MeanDayForecast.Step morning = forecast.month(2).get(1);
        assertThat(forecast.kwh(morning, new TrackerAngles(0, 0)))
                .isGreaterThan(forecast.kwh(
                        morning, TrackerAngles.facing(morning.input().sun(), 33.45)));
    }

    @Test
    void estimatedWeatherChangesTheYieldALittle() {
        Climate climate = new HourlyClimate(Sites.hours(PHOENIX, "2025-01-01T07:30:00Z", 1), 0);
        double measured =
                Sites.simulation(PHOENIX, climate).run(Strategy.FIXED_30).yieldKwh();
        assertThat(Sites.simulation(PHOENIX, climate, "track.weather=rbf")
                        .run(Strategy.FIXED_30)
                        .yieldKwh())
                .isNotEqualTo(measured)
                .isCloseTo(measured, withinPercentage(3));
    }
}
