package org.tiltmap.core.strategy.tracker;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.climate.Climate;
import org.tiltmap.core.climate.HourlyClimate;
import org.tiltmap.core.economics.finance.Investment;
import org.tiltmap.core.irradiance.SyntheticYear;
import org.tiltmap.core.irradiance.TimedStep;
import org.tiltmap.core.pv.array.MountGeometry;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.pv.array.Period;
import org.tiltmap.core.pv.array.PlaneQuantity;
import org.tiltmap.core.pv.shading.ShadedSky;
import org.tiltmap.core.scenario.MoneyKeys;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.TrackKeys;
import org.tiltmap.core.scenario.YieldKeys;
import org.tiltmap.core.simulation.point.Orientation;
import org.tiltmap.core.sun.Direction;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Place;

/**
 * Simulates strategies at one site, under its horizon. Each is planned without the actual weather, turned into an hourly
 * schedule, and only then evaluated on the weather, so the results are those of the exported schedule.
 */
public final class StrategySimulation {

    private static final int SWARM_PASSES = 3;

    /** The points of the trade-off curve are only drawn, and one pass over the months is close enough for that. */
    private static final int CURVE_PASSES = 1;

    private final Scenario scenario;
    private final SiteArray array;
    private final Place place;
    private final Climate climate;
    private final long seed;
    private final MechanicalLimits limits;
    private final HourlyTimeline timeline;
    private final MeanDayForecast forecast;
    private final ShadedSky hours;

    /** Where each hour of weather falls in the schedules, by the hour's own instance of the sun's direction. */
    private final IdentityHashMap<Direction, Double> positions = new IdentityHashMap<>();

    private final DriveEnergy drive;
    private @Nullable WeatherEstimate estimate;

    public StrategySimulation(Scenario scenario, SiteArray array, Climate climate) {
        this.scenario = scenario;
        this.array = array;
        this.place = array.place();
        this.climate = climate;
        this.seed = scenario.get(YieldKeys.SEED);
        this.limits = MechanicalLimits.of(scenario, place.latitudeDeg());
        double zoneHours = scenario.get(TrackKeys.UTC_OFFSET).orElse(Math.rint(place.longitudeDeg() / 15));
        this.timeline =
                new HourlyTimeline(place, ZoneOffset.ofTotalSeconds(60 * (int) Math.round(60 * zoneHours)), climate);
        this.forecast = new MeanDayForecast(array, climate);
        if (forecast.year().isEmpty()) {
            throw new BadInputException(
                    "its climate has no irradiation with the sun above the horizon in any month. Check the irradiation.");
        }
        HourlyClimate weather = weather();
        List<TimedStep> steps = TimedStep.all(array.model().sampler(), place.latitudeDeg(), weather);
        steps.forEach(timed -> positions.put(
                timed.step().sun(),
                timeline.position(timed.middle(), weather.series().station())));
        this.hours = array.shaded(steps.stream().map(TimedStep::step).toList());
        TrackerSchedule continuous = schedule(limits::follow);
        this.drive = DriveEnergy.of(scenario, yieldKwh(continuous, Mounting.TWO_AXES), continuous.travel());
    }

    public HourlyTimeline timeline() {
        return timeline;
    }

    public DriveEnergy drive() {
        return drive;
    }

    public StrategyResult run(Strategy strategy) {
        double fixedTurnDeg = array.model().design().isEastWest() ? -90 : 0;
        return result(
                strategy,
                switch (strategy) {
                    case FLAT -> input -> new TrackerAngles(0, fixedTurnDeg);
                    case FIXED_15 -> input -> new TrackerAngles(15, fixedTurnDeg);
                    case FIXED_30 -> input -> new TrackerAngles(30, fixedTurnDeg);
                    case FIXED_45 -> input -> new TrackerAngles(45, fixedTurnDeg);
                    case SEASONAL -> new SeasonalController(forecast, limits);
                    case CONTINUOUS -> limits::follow;
                    case FUZZY -> new FuzzyController(limits);
                    case NETWORK -> new NetworkController(forecast, limits, seed);
                    case SWARM -> swarm(Preferences.of(scenario), SWARM_PASSES);
                    case BEST_FIXED -> bestFixed();
                    case ONE_AXIS -> array.singleAxis();
                });
    }

    /** Case 9 with the scenario's weight of motor energy multiplied by a factor. */
    public StrategyResult runWithMotorWeight(double times) {
        return result(Strategy.SWARM, swarm(Preferences.of(scenario).withMotorWeight(times), CURVE_PASSES));
    }

    /** How well the radial basis network estimates the measured weather; empty where there is none. */
    public List<WeatherEstimate.Skill> weatherSkills() {
        return climate instanceof HourlyClimate hourly ? estimate(hourly).skills() : List.of();
    }

    /** A strategy's costs and financial terms. */
    public static Investment investment(Scenario scenario, Strategy strategy) {
        Investment plant = MoneyKeys.economics(scenario).of(strategy.mounting());
        return strategy == Strategy.SEASONAL
                ? plant.priced(
                        scenario.get(TrackKeys.CAPEX_SEASONAL).orElse(plant.capexPerKwp()),
                        scenario.get(TrackKeys.OPEX_SEASONAL).orElse(plant.opexPerKwpYear()),
                        plant.pricePerKwh())
                : plant;
    }

    private HourlyClimate weather() {
        if (climate instanceof HourlyClimate hourly) {
            return scenario.get(TrackKeys.WEATHER) == TrackKeys.Weather.RBF
                    ? new HourlyClimate(estimate(hourly).estimated(), hourly.warmingC(), hourly.albedo())
                    : hourly;
        }
        Instant first = timeline.time(0).toInstant();
        return new HourlyClimate(
                SyntheticYear.of(array.model().sampler(), place, climate, first, seed),
                0,
                climate.means().albedo());
    }

    private WeatherEstimate estimate(HourlyClimate hourly) {
        if (estimate == null) {
            estimate = new WeatherEstimate(hourly.series(), seed);
        }
        return estimate;
    }

    private Controller swarm(Preferences preferences, int passes) {
        return new SwarmPlanner(forecast, limits, drive, investment(scenario, Strategy.SWARM))
                .plan(preferences, passes, seed);
    }

    private Controller bestFixed() {
        Orientation best = array.bestFixedPlane(climate);
        TrackerAngles upright = TrackerAngles.facing(Direction.of(90, best.azimuthDeg()), place.latitudeDeg());
        return input -> new TrackerAngles(best.tiltDeg(), upright.turnDeg());
    }

    private StrategyResult result(Strategy strategy, Controller controller) {
        TrackerSchedule schedule = schedule(controller);
        AxisTravel travel = schedule.travel();

        Investment plant = investment(scenario, strategy);
        return new StrategyResult(
                strategy, schedule, travel, yieldKwh(schedule, strategy.mounting()), drive.kwh(travel), plant);
    }

    private TrackerSchedule schedule(Controller controller) {
        return TrackerSchedule.of(controller, timeline, scenario.get(TrackKeys.MIN_STEP));
    }

    private double yieldKwh(TrackerSchedule schedule, Mounting mounting) {
        List<MountGeometry> mounts = mounting.isTracker()
                ? List.of(array.controlled(
                        array.tracker(mounting), sun -> schedule.at(Objects.requireNonNull(positions.get(sun)))))
                : array.fixed(schedule.angles().get(0));
        return mounts.stream()
                .mapToDouble(mount -> hours.totals(mount, Period.YEAR).get(PlaneQuantity.ENERGY))
                .average()
                .orElseThrow();
    }
}
