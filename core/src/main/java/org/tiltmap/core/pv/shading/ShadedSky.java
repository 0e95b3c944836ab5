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
    private final PlaneOfArrayModel collector;
    private final Direction[] compass;
    private final ElevationAngle[] skyline;
    private final double[] sunSeen;

    public ShadedSky(SkyYear sky, Horizon horizon, PlaneOfArrayModel collector) {
        this.sky = sky;
        this.collector = collector;
        int directions = horizon.isOpen() ? 0 : horizon.directions();
        this.compass = SkySectors.compass(directions);
        this.skyline = new ElevationAngle[directions];
        Arrays.setAll(skyline, k -> ElevationAngle.of(horizon.tangents()[k]));
        this.sunSeen = new double[sky.steps().size()];
        Arrays.fill(sunSeen, 1);
        if (directions > 0) {
            SunSectors sightlines = new SunSectors(sky, directions);
            Arrays.setAll(sunSeen, step -> sightlines.seen(step, horizon));
        }
    }

    public YieldAccumulator harvest(MountGeometry mount, Period period) {
        Function<Direction, PlaneGeometry> poses = collector.poses(mount);
        YieldAccumulator harvest = new YieldAccumulator();
        double skySeen = 1;
        double bandSeen = 1;
        boolean known = compass.length == 0;
        for (int nth = 0; nth < period.length(); nth++) {
            int month = period.month(nth);
            for (int step = sky.firstStep(month); step < sky.firstStep(month + 1); step++) {
                PlaneGeometry pose = poses.apply(sky.step(step).sun());
                if (!known) {
                    SkySectors sectors = new SkySectors(pose, compass);
                    skySeen = sectors.skySeen(skyline);
                    bandSeen = sectors.bandSeen(skyline);
                    known = mount instanceof MountGeometry.Fixed;
                }
                collector.collect(sky.step(step), pose, sunSeen[step], skySeen, bandSeen, harvest);
            }
        }
        return harvest;
    }
}
