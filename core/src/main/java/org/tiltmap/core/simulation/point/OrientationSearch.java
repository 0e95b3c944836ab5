package org.tiltmap.core.simulation.point;

import java.util.OptionalDouble;
import org.tiltmap.core.optimize.Brent;
import org.tiltmap.core.pv.array.Facing;
import org.tiltmap.core.pv.array.Period;
import org.tiltmap.core.pv.array.PlaneQuantity;

/**
 * Finds the fixed plane that maximises the objective.
 *
 * @param tiltDeg if given, only the azimuth is searched
 */
record OrientationSearch(Exposure exposure, PlaneQuantity objective, OptionalDouble tiltDeg) {
    /** If the best tilt toward one side exceeds this, the opposite side cannot be better. */
    private static final double DECIDED_DEG = 20;
    /** Beyond this latitude, the summer sun's azimuth range gives the opposite side its own maximum. */
    static final double SUBPOLAR_DEG = 55;

    private static final double AZIMUTH_STEP_DEG = 30;
    private static final double AZIMUTH_TOLERANCE_DEG = 0.1;

    /** The azimuth by which a pair of east-west planes is known. */
    static final double EAST_DEG = 90;

    double equatorAzimuthDeg() {
        return exposure.latitudeDeg() >= 0 ? 180 : 0;
    }

    Orientation annual(Facing facing) {
        if (facing instanceof Facing.Toward toward) {
            return toward(toward.azimuthDeg(), Period.YEAR, guessDeg(Period.YEAR));
        }
        if (facing instanceof Facing.EastWest) {
            return toward(EAST_DEG, Period.YEAR, 0);
        }
        Orientation meridian = eitherWay(equatorAzimuthDeg(), Period.YEAR);
        return facing instanceof Facing.Optimal ? anyAzimuth(meridian) : meridian;
    }

    /** The best plane that faces an azimuth or its opposite. */
    Orientation eitherWay(double azimuthDeg, Period period) {
        double guess = guessDeg(period);
        Orientation ahead = toward(azimuthDeg, period, guess);
        if (ahead.tiltDeg() > DECIDED_DEG
                && azimuthDeg == equatorAzimuthDeg()
                && (Math.abs(exposure.latitudeDeg()) < SUBPOLAR_DEG || exposure.peaksTowardEquator(period))) {
            return ahead;
        }
        double opposite = Orientation.oppositeDeg(azimuthDeg);
        if (Math.abs(exposure.latitudeDeg()) < SUBPOLAR_DEG && losesByAnyTilt(opposite, period)) {
            return ahead;
        }
        Orientation behind = toward(opposite, period, Math.max(5, -guess));
        return behind.tiltDeg() > 0 && objectiveValue(behind, period) > objectiveValue(ahead, period) ? behind : ahead;
    }

    /** Two evaluations decide this, where a search would need a dozen to converge on its bound. */
    private boolean losesByAnyTilt(double azimuthDeg, Period period) {
        double level = exposure.fixed(0, azimuthDeg, period, objective);
        return exposure.fixed(0.1, azimuthDeg, period, objective) <= level
                && exposure.fixed(DECIDED_DEG, azimuthDeg, period, objective) <= level;
    }

    private Orientation anyAzimuth(Orientation start) {
        boolean searchAllAzimuths = start.tiltDeg() < DECIDED_DEG || Math.abs(exposure.latitudeDeg()) >= SUBPOLAR_DEG;
        Orientation best = searchAllAzimuths ? turned(start, true) : start;
        if (best.tiltDeg() == 0) {
            return best;
        }
        OptionalDouble tabled = exposure.bestAzimuthDeg(best, tiltDeg.isPresent(), objective);
        if (tabled.isPresent()) {
            return toward(tabled.getAsDouble(), Period.YEAR, best.tiltDeg());
        }
        Orientation near = searchAllAzimuths ? best : turned(start, false);
        double azimuth = Brent.maximise(
                each -> objectiveValue(toward(each, Period.YEAR, near.tiltDeg()), Period.YEAR),
                near.azimuthDeg() - AZIMUTH_STEP_DEG,
                near.azimuthDeg() + AZIMUTH_STEP_DEG,
                near.azimuthDeg(),
                AZIMUTH_TOLERANCE_DEG);
        return toward(azimuth, Period.YEAR, near.tiltDeg());
    }

    /** The best of the planes at whole steps from an azimuth: all the way round, or to each side while they improve. */
    private Orientation turned(Orientation start, boolean allAround) {
        Orientation best = start;
        for (int side = -1; side <= 1; side += 2) {
            for (double turn = AZIMUTH_STEP_DEG; turn <= 180; turn += AZIMUTH_STEP_DEG) {
                Orientation turned = toward(start.azimuthDeg() + side * turn, Period.YEAR, best.tiltDeg());
                if (turned.tiltDeg() > 0 && objectiveValue(turned, Period.YEAR) > objectiveValue(best, Period.YEAR)) {
                    best = turned;
                } else if (!allAround) {
                    break;
                }
            }
        }
        return best;
    }

    private Orientation toward(double azimuthDeg, Period period, double guessDeg) {
        double azimuth =
                azimuthDeg >= 0 && azimuthDeg < 360 ? azimuthDeg : azimuthDeg - 360 * Math.floor(azimuthDeg / 360);
        return new Orientation(
                tiltDeg.isPresent()
                        ? tiltDeg.getAsDouble()
                        : exposure.bestTiltDeg(azimuth, period, objective, guessDeg),
                azimuth);
    }

    private double objectiveValue(Orientation plane, Period period) {
        return exposure.fixed(plane.tiltDeg(), plane.azimuthDeg(), period, objective);
    }

    /** Roughly toward the noon sun; negative when that is on the pole's side. */
    private double guessDeg(Period period) {
        double latitude = exposure.latitudeDeg();
        return 0.85 * (Math.abs(latitude) - (latitude >= 0 ? 1 : -1) * period.declinationDeg());
    }
}
