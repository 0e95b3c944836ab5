package org.tiltmap.core.pv.shading;

import java.util.Arrays;
import java.util.function.Function;
import org.tiltmap.core.irradiance.SkyYear;
import org.tiltmap.core.pv.array.MountGeometry;
import org.tiltmap.core.pv.array.Period;
import org.tiltmap.core.pv.array.PlaneGeometry;
import org.tiltmap.core.pv.array.PlaneOfArrayModel;
import org.tiltmap.core.pv.array.YieldAccumulator;
import org.tiltmap.core.sun.Direction;
import org.tiltmap.core.terrain.Horizon;

/** A year of sky samples, shaded by one horizon. This is the direct calculation that the tables must match. */
public final class ShadedSky {
    private final SkyYear sky;
    private final PlaneOfArrayModel planeOfArray;
    private final Direction[] compass;
    private final ElevationAngle[] elevations;
    private final double[] sunVisible;

    public ShadedSky(SkyYear sky, Horizon horizon, PlaneOfArrayModel planeOfArray) {
        this.sky = sky;
        this.planeOfArray = planeOfArray;
        int directions = horizon.isOpen() ? 0 : horizon.directions();
        this.compass = SkySectors.compass(directions);
        this.elevations = new ElevationAngle[directions];
        Arrays.setAll(elevations, k -> ElevationAngle.of(horizon.tangents()[k]));
        this.sunVisible = new double[sky.steps().size()];
        Arrays.fill(sunVisible, 1);
        if (directions > 0) {
            SunSectors sunSectors = new SunSectors(sky, directions);
            Arrays.setAll(sunVisible, step -> sunSectors.visibleFraction(step, horizon));
        }
    }

    public YieldAccumulator totals(MountGeometry mount, Period period) {
        Function<Direction, PlaneGeometry> planes = planeOfArray.planeGeometry(mount);
        YieldAccumulator totals = new YieldAccumulator();
        double skyVisible = 1;
        double horizonVisible = 1;
        boolean known = compass.length == 0;
        for (int nth = 0; nth < period.length(); nth++) {
            int month = period.month(nth);
            for (int step = sky.firstStep(month); step < sky.firstStep(month + 1); step++) {
                PlaneGeometry plane = planes.apply(sky.step(step).sun());
                if (!known) {
                    SkySectors sectors = new SkySectors(plane, compass);
                    skyVisible = sectors.skyVisible(elevations);
                    horizonVisible = sectors.horizonVisible(elevations);
                    known = mount instanceof MountGeometry.Fixed;
                }
                planeOfArray.accumulate(sky.step(step), plane, sunVisible[step], skyVisible, horizonVisible, totals);
            }
        }
        return totals;
    }
}
