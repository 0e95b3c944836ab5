package org.tiltmap.core.strategy.tracker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.tiltmap.core.economics.finance.Investment;
import org.tiltmap.core.optimize.Bounds;
import org.tiltmap.core.optimize.Brent;
import org.tiltmap.core.optimize.ReflectingSwarm;
import org.tiltmap.core.optimize.SearchBudget;
import org.tiltmap.core.sun.Almanac;

/**
 * Case 9: one daily path for each month, found by a constricted particle swarm that is reflected at the mechanical
 * limits. Fitness is a t-norm of five fuzzy degrees over the whole year. Yield is scaled from the best fixed plane to
 * continuous tracking, motor energy from continuous tracking to zero, and NPV between the worst and the best
 * combination of those ends. The other two measure how close the tilt and the azimuth stay to the sun's. The months are
 * optimised in turn, in several passes, since one swarm would not converge on all 108 angles at once.
 */
final class SwarmPlanner {

    private static final SearchBudget BUDGET = new SearchBudget(24, 1440);

    /** The widths of the fuzzy constraints, from the paper's table 6. */
    private static final double TILT_SLACK_DEG = 15;

    private static final double TURN_SLACK_DEG = 90;

    /** The totals of some months. The last two are memberships, summed over the steps. */
    private record Totals(double yieldKwh, double driveKwh, double tiltKept, double turnKept) {
        static final Totals ZERO = new Totals(0, 0, 0, 0);

        Totals plus(Totals other) {
            return new Totals(
                    yieldKwh + other.yieldKwh,
                    driveKwh + other.driveKwh,
                    tiltKept + other.tiltKept,
                    turnKept + other.turnKept);
        }
    }

    private final MeanDayForecast forecast;
    private final MechanicalLimits limits;
    private final DriveEnergy drive;
    private final Investment investment;
    private final List<List<TrackerAngles>> sunward;
    private final Totals continuous;
    private final double fixedKwh;

    SwarmPlanner(MeanDayForecast forecast, MechanicalLimits limits, DriveEnergy drive, Investment investment) {
        this.forecast = forecast;
        this.limits = limits;
        this.drive = drive;
        this.investment = investment;
        this.sunward = IntStream.range(0, Almanac.MONTHS)
                .mapToObj(month -> path(month, limits::follow))
                .toList();
        this.continuous = IntStream.range(0, Almanac.MONTHS)
                .mapToObj(month -> totals(month, limits::follow))
                .reduce(Totals.ZERO, Totals::plus);
        List<MeanDayForecast.Step> year = forecast.year();
        DoubleUnaryOperator parked = tilt -> forecast.kwh(year, input -> limits.clamped(new TrackerAngles(tilt, 0)));
        this.fixedKwh = parked.applyAsDouble(Brent.maximise(
                parked, 0, 90, limits.clamped(new TrackerAngles(30, 0)).tiltDeg(), 0.1));
    }

    Controller plan(Preferences preferences, int passes, long seed) {
        Bounds bounds = DayPath.bounds(limits);
        Random seeds = new Random(seed);
        double[][] particles = new double[Almanac.MONTHS][];
        Totals[] monthTotals = new Totals[Almanac.MONTHS];
        Arrays.setAll(particles, this::start);
        Arrays.setAll(monthTotals, month -> totals(month, dayPath(month, particles[month])));
        for (int search = 0; search < passes * Almanac.MONTHS; search++) {
            int month = search % Almanac.MONTHS;
            if (!forecast.month(month).isEmpty()) {
                monthTotals[month] = Totals.ZERO;
                Totals others = Arrays.stream(monthTotals).reduce(Totals.ZERO, Totals::plus);
                particles[month] = ReflectingSwarm.CONSTRICTED
                        .maximise(
                                particle -> fitness(others.plus(totals(month, dayPath(month, particle))), preferences),
                                bounds,
                                BUDGET.startingFrom(particles[month]),
                                seeds.nextLong())
                        .point();
                monthTotals[month] = totals(month, dayPath(month, particles[month]));
            }
        }
        DayPath[] paths = new DayPath[Almanac.MONTHS];
        Arrays.setAll(paths, month -> dayPath(month, particles[month]));
        return input -> paths[input.month()].at(input);
    }

    /** Halfway between standing still and following the sun. */
    private double[] start(int month) {
        List<TrackerAngles> sun = sunward.get(month);
        double tilt = sun.stream().mapToDouble(TrackerAngles::tiltDeg).average().orElse(limits.maxTiltDeg());
        double sweep = sun.isEmpty()
                ? 0
                : Math.abs(sun.get(sun.size() - 1).turnDeg() - sun.get(0).turnDeg());
        return DayPath.particle(tilt, share -> Math.min(0.5, share) * sweep / 2);
    }

    private DayPath dayPath(int month, double[] particle) {
        return new DayPath(particle, limits.facesPoleAtNoon(MeanDayForecast.middleDay(month)));
    }

    private List<TrackerAngles> path(int month, Controller controller) {
        List<TrackerAngles> path = new ArrayList<>();
        forecast.month(month).forEach(step -> path.add(controller.at(step.input())));
        return path;
    }

    private Totals totals(int month, Controller controller) {
        List<TrackerAngles> path = path(month, controller);
        double yieldKwh = 0;
        double tiltKept = 0;
        double turnKept = 0;
        for (int i = 0; i < path.size(); i++) {
            TrackerAngles angles = path.get(i);
            TrackerAngles sun = sunward.get(month).get(i);
            yieldKwh += forecast.kwh(forecast.month(month).get(i), angles);
            double above = angles.tiltDeg() - sun.tiltDeg();
            double slack = above > 0 ? TILT_SLACK_DEG : Math.max(TILT_SLACK_DEG, sun.tiltDeg() - limits.minTiltDeg());
            tiltKept += Math.max(0, 1 - Math.abs(above) / slack);
            turnKept += Math.max(0, 1 - Math.abs(angles.turnDeg() - sun.turnDeg()) / TURN_SLACK_DEG);
        }
        return new Totals(
                yieldKwh, Almanac.daysIn(month) * drive.kwh(AxisTravel.ofClosedPath(path)), tiltKept, turnKept);
    }

    private double fitness(Totals year, Preferences preferences) {
        double worstNpv = investment.npv(fixedKwh - continuous.driveKwh());
        double bestNpv = investment.npv(continuous.yieldKwh());
        return preferences.logFitness(
                degree(year.yieldKwh(), fixedKwh, continuous.yieldKwh()),
                degree(-year.driveKwh(), -continuous.driveKwh(), 0),
                degree(investment.npv(year.yieldKwh() - year.driveKwh()), worstNpv, bestNpv),
                degree(year.tiltKept(), 0, continuous.tiltKept()),
                degree(year.turnKept(), 0, continuous.turnKept()));
    }

    /** An objective that cannot be improved counts as fully met. */
    private static double degree(double value, double worst, double best) {
        return best > worst ? (value - worst) / (best - worst) : 1;
    }
}
