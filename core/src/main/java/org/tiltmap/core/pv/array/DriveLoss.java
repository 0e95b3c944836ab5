package org.tiltmap.core.pv.array;

import java.util.stream.IntStream;
import org.tiltmap.core.sun.Almanac;
import org.tiltmap.core.sun.Direction;
import org.tiltmap.core.sun.SolarDay;
import org.tiltmap.core.sun.SunPosition;

/**
 * The annual energy use of a tracker's motors, by latitude. The tracker follows the sun from sunrise to sunset and
 * returns along the same path. The travel is tabulated once, so each cell needs one interpolation.
 */
public final class DriveLoss {
    private static final DriveLoss NONE = new DriveLoss(new double[0]);
    private static final int DAY_STRIDE = 5;
    private static final int AFTERNOON_STEPS = 24;

    /** For each whole degree from the equator to the pole. */
    private final double[] kwhKwp;

    private DriveLoss(double[] kwhKwp) {
        this.kwhKwp = kwhKwp;
    }

    public static DriveLoss of(MountGeometry mount, double whPerKwpDegree) {
        return whPerKwpDegree == 0
                ? NONE
                : new DriveLoss(IntStream.rangeClosed(0, 90)
                        .mapToDouble(latitude -> whPerKwpDegree / 1000 * yearDeg(mount, Math.toRadians(latitude)))
                        .toArray());
    }

    /** The yield less the drive's energy, in kWh/kWp a year. */
    public double net(double yieldKwh, double latitudeDeg) {
        if (kwhKwp.length == 0) {
            return yieldKwh;
        }
        double at = Math.abs(latitudeDeg);
        int below = Math.min(89, (int) at);
        return yieldKwh - (kwhKwp[below] + (at - below) * (kwhKwp[below + 1] - kwhKwp[below]));
    }

    private static double yearDeg(MountGeometry mount, double latitudeRad) {
        double sum = 0;
        for (int day = DAY_STRIDE / 2; day < Almanac.DAYS; day += DAY_STRIDE) {
            sum += DAY_STRIDE * dayDeg(mount, latitudeRad, Almanac.declinationRad(day));
        }
        return sum;
    }

    /** The morning mirrors the afternoon, which is sampled from noon to just before sunset. */
    private static double dayDeg(MountGeometry mount, double latitudeRad, double declinationRad) {
        double sunset = SolarDay.of(latitudeRad, declinationRad).sunsetRad();
        if (sunset == 0) {
            return 0;
        }
        boolean turns = mount instanceof MountGeometry.DualAxis;
        double afternoon = 0;
        double tilt = 0;
        double turn = 0;
        double noonTurn = 0;
        for (int step = 0; step <= AFTERNOON_STEPS; step++) {
            Direction normal = mount.normal(
                    new SunPosition(declinationRad, 0.9999 * sunset * step / AFTERNOON_STEPS).seenFrom(latitudeRad));
            double nextTilt = 90 - normal.elevationDeg();
            double nextTurn = turns ? Math.toDegrees(Math.atan2(Math.abs(normal.east()), -normal.north())) : 0;
            if (step == 0) {
                noonTurn = nextTurn;
            } else {
                afternoon += Math.abs(nextTilt - tilt) + Math.abs(nextTurn - turn);
            }
            tilt = nextTilt;
            turn = nextTurn;
        }
        return 2 * (afternoon + (turns ? Math.abs(turn - noonTurn) : tilt));
    }
}
