package org.tiltmap.core.strategy.tracker;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tiltmap.core.sun.Almanac;
import org.tiltmap.core.sun.Direction;
import org.tiltmap.core.sun.SolarDay;
import org.tiltmap.core.sun.SunPosition;

/**
 * Case 7: Mamdani inference from the day and the hour, with Gaussian sets, the minimum for "and", and the centroid. The
 * sets are those of the paper's table A.3. Its 35 rules were written for 30 degrees south, so here each rule names the
 * pair of output sets that points closest to the sun at the site on the rule's day and hour.
 */
final class FuzzyController implements Controller {
    /** Equally spaced Gaussian sets. */
    private record Sets(double first, double last, int count, double width) {
        double centre(int set) {
            return first + (last - first) * set / (count - 1);
        }

        double[] memberships(double x) {
            return IntStream.range(0, count)
                    .mapToDouble(set -> Math.exp(-Math.pow((x - centre(set)) / width, 2)))
                    .toArray();
        }
    }

    /** An output's sets, sampled at each degree. */
    private record Output(Sets sets, double[][] shapes) {
        Output(Sets sets) {
            this(
                    sets,
                    IntStream.rangeClosed((int) sets.first(), (int) sets.last())
                            .mapToObj(sets::memberships)
                            .toArray(double[][]::new));
        }

        double centroid(double[] strengths) {
            double area = 0;
            double moment = 0;
            for (int x = 0; x < shapes.length; x++) {
                double height = 0;
                for (int set = 0; set < strengths.length; set++) {
                    height = Math.max(height, Math.min(strengths[set], shapes[x][set]));
                }
                area += height;
                moment += height * x;
            }
            return sets.first() + moment / area;
        }
    }

    private record Rule(int day, int hour, int tilt, int turn) {}

    private static final Sets DAY = new Sets(0, 360, 5, 30);
    /** The paper's width of 1.5 h, in a day of 12. */
    private static final Sets HOUR = new Sets(-1, 1, 7, 0.25);

    private static final Output TILT = new Output(new Sets(0, 48, 7, 10));
    private static final Output TURN = new Output(new Sets(-90, 90, 7, 4));

    private final MechanicalLimits limits;
    private final List<Rule> rules = new ArrayList<>();

    FuzzyController(MechanicalLimits limits) {
        this.limits = limits;
        for (int day = 0; day < DAY.count(); day++) {
            for (int hour = 0; hour < HOUR.count(); hour++) {
                rules.add(rule(day, hour));
            }
        }
    }

    @Override
    public TrackerAngles at(ControllerInput input) {
        double[] day = DAY.memberships(input.day());
        double[] hour = HOUR.memberships(input.daylight());
        double[] tilt = new double[TILT.sets().count()];
        double[] turn = new double[TURN.sets().count()];
        for (Rule rule : rules) {
            double strength = Math.min(day[rule.day()], hour[rule.hour()]);
            tilt[rule.tilt()] = Math.max(tilt[rule.tilt()], strength);
            turn[rule.turn()] = Math.max(turn[rule.turn()], strength);
        }
        return limits.clamped(new TrackerAngles(TILT.centroid(tilt), TURN.centroid(turn)));
    }

    private Rule rule(int day, int hour) {
        double latitudeRad = Math.toRadians(limits.latitudeDeg());
        double declination = Almanac.declinationRad((int) DAY.centre(day));
        Direction sun = new SunPosition(
                        declination,
                        HOUR.centre(hour)
                                * SolarDay.of(latitudeRad, declination).sunsetRad())
                .seenFrom(latitudeRad);
        // A horizontal plane has no azimuth, so it is taken to face the equator on its way from east to west.
        Rule best = new Rule(day, hour, 0, TURN.sets().count() / 2);
        double nearest = sun.up();
        for (int tilt = 1; tilt < TILT.sets().count(); tilt++) {
            for (int turn = 0; turn < TURN.sets().count(); turn++) {
                double cosine = new TrackerAngles(
                                TILT.sets().centre(tilt), TURN.sets().centre(turn))
                        .normal(limits.latitudeDeg())
                        .dot(sun);
                if (cosine > nearest) {
                    nearest = cosine;
                    best = new Rule(day, hour, tilt, turn);
                }
            }
        }
        return best;
    }
}
