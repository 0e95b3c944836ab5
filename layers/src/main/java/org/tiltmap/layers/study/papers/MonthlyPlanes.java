package org.tiltmap.layers.study.papers;

import java.util.stream.IntStream;
import org.tiltmap.core.irradiance.SkyYear;
import org.tiltmap.core.optimize.Algorithm;
import org.tiltmap.core.optimize.Bounds;
import org.tiltmap.core.optimize.Brent;
import org.tiltmap.core.optimize.Optimum;
import org.tiltmap.core.optimize.SearchBudget;
import org.tiltmap.core.pv.array.ArrayLayout;
import org.tiltmap.core.pv.array.MountGeometry;
import org.tiltmap.core.pv.array.Period;
import org.tiltmap.core.pv.array.PlaneOfArrayModel;
import org.tiltmap.core.pv.array.PlaneQuantity;

/** The irradiation of free-standing planes at any tilt and azimuth, month by month, in the northern hemisphere. */
record MonthlyPlanes(PlaneOfArrayModel planeOfArray, SkyYear sky) {
    private static final SearchBudget BUDGET = new SearchBudget(20, 1000);

    /** The tilt, which is negative toward the north, and the azimuth in degrees west of south. */
    private static final Bounds ANGLES = Bounds.uniform(2, -90, 90);

    double kwhM2(Period month, double tiltDeg, double westOfSouthDeg) {
        MountGeometry plane = new MountGeometry.Fixed(tiltDeg, 180 + westOfSouthDeg, ArrayLayout.FREE_STANDING);
        return planeOfArray.openSkyTotals(sky.month(month.month(0)), plane).get(PlaneQuantity.IRRADIATION);
    }

    double bestTiltDeg(Period month, double westOfSouthDeg) {
        return Brent.maximise(tilt -> kwhM2(month, tilt, westOfSouthDeg), -90, 90, 20, 0.02);
    }

    /** The tilt and the azimuth that a particle swarm finds together, and their irradiation. */
    Optimum bySwarm(Period month) {
        return Algorithm.PSO.maximise(angles -> kwhM2(month, angles[0], angles[1]), ANGLES, BUDGET, 1);
    }

    /** The smallest whole azimuth at which a flatter tilt gets more than a steeper one; 180 if there is none. */
    int crossoverDeg(Period month, double steepDeg, double flatDeg) {
        return IntStream.range(0, 180)
                .filter(azimuth -> kwhM2(month, flatDeg, azimuth) > kwhM2(month, steepDeg, azimuth))
                .findFirst()
                .orElse(180);
    }
}
