package org.tiltmap.core.pv.shading;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.tiltmap.core.irradiance.SkyYear;
import org.tiltmap.core.irradiance.SunStep;
import org.tiltmap.core.pv.array.MountGeometry;
import org.tiltmap.core.pv.array.Period;
import org.tiltmap.core.pv.array.PlaneGeometry;
import org.tiltmap.core.pv.array.PlaneOfArrayModel;
import org.tiltmap.core.pv.array.PlaneQuantity;
import org.tiltmap.core.pv.array.YieldAccumulator;
import org.tiltmap.core.sun.Direction;

/** Builds the loss tables of one sky, with the same plane-of-array model and sectors as the direct calculation. */
public final class LossTables {
    private static final int LEVELS = LossTable.LEVELS;
    private static final ElevationAngle[] HEIGHTS = IntStream.range(0, LEVELS)
            .mapToObj(level ->
                    level == LEVELS - 1 ? ElevationAngle.OVERHEAD : ElevationAngle.of(level / (LEVELS - 1.0 - level)))
            .toArray(ElevationAngle[]::new);
    /** The fraction of the sky that is hidden to measure its contribution by a finite difference. */
    private static final double PROBE = 0.2;
    /** The same in full shade, which only a horizon that hides most of the sky can cast. */
    private static final double SHADE_PROBE = 0.7;

    private final SkyYear sky;
    private final PlaneOfArrayModel collector;
    private final SunSectors sightlines;
    private final Direction[] compass;

    public LossTables(SkyYear sky, PlaneOfArrayModel collector, int directions) {
        this.sky = sky;
        this.collector = collector;
        this.sightlines = new SunSectors(sky, directions);
        this.compass = SkySectors.compass(directions);
    }

    /** One mount's half of a table. */
    public record Losses(int[] entries, float coupling, int shift) {
        public LossTable beside(Losses second) {
            long[] both = new long[entries.length];
            for (int i = 0; i < both.length; i++) {
                both[i] = ((long) second.entries[i] << 32) + entries[i];
            }
            return new LossTable(both, coupling, second.coupling, shift);
        }
    }

    /** @param halved halves the table, where there are so many mounts that full tables would need too much memory */
    public Losses of(MountGeometry mount, Period period, PlaneQuantity quantity, boolean halved) {
        Function<Direction, PlaneGeometry> poses = collector.poses(mount);
        Onsets onsets = new Onsets(compass.length);
        double open = 0;
        double sunWorth = 0;
        double skyWorth = 0;
        double bandWorth = 0;
        double skyWorthInShade = 0;
        for (int nth = 0; nth < period.length(); nth++) {
            for (int index = sky.firstStep(period.month(nth)); index < sky.firstStep(period.month(nth) + 1); index++) {
                SunStep step = sky.step(index);
                PlaneGeometry pose = poses.apply(step.sun());
                double lit = harvest(step, pose, 1, 1, 1, quantity);
                double shaded = harvest(step, pose, 0, 1, 1, quantity);
                double ofSky = (lit - harvest(step, pose, 1, 1 - PROBE, 1, quantity)) / PROBE;
                double ofBand = (lit - harvest(step, pose, 1, 1, 1 - PROBE, quantity)) / PROBE;
                open += lit;
                sunWorth += lit - shaded;
                skyWorth += ofSky;
                bandWorth += ofBand;
                skyWorthInShade += (shaded - harvest(step, pose, 0, 1 - SHADE_PROBE, 1, quantity)) / SHADE_PROBE;
                sightlines.visit(
                        index,
                        (sector, tangent, share) ->
                                onsets.sun[Onsets.above(sector, tangent)] += (float) (share * (lit - shaded)));
                if (!(mount instanceof MountGeometry.Fixed)) {
                    onsets.addSky(new SkySectors(pose, compass), ofSky, ofBand);
                }
            }
        }
        if (mount instanceof MountGeometry.Fixed) {
            onsets.addSky(new SkySectors(poses.apply(Direction.ZENITH), compass), skyWorth, bandWorth);
        }
        double coupling =
                skyWorth > 0 && sunWorth > 1e-3 * open ? (skyWorthInShade / skyWorth - 1) * open / sunWorth : 0;
        return new Losses(
                onsets.accumulated(open > 0 ? LossTable.WHOLE / open : 0, halved ? 1 : 0),
                (float) coupling,
                halved ? 1 : 0);
    }

    private double harvest(
            SunStep step, PlaneGeometry pose, double sunSeen, double skySeen, double bandSeen, PlaneQuantity quantity) {
        YieldAccumulator harvest = new YieldAccumulator();
        collector.collect(step, pose, sunSeen, skySeen, bandSeen, harvest);
        return harvest.get(quantity);
    }

    /** Losses by the direction and level at which a rising horizon starts to cause them. */
    private static final class Onsets {
        final float[] sun;
        final float[] level;
        final float[] upright;
        final float[] base;
        final double[] band;

        Onsets(int directions) {
            sun = new float[directions * LEVELS];
            level = new float[sun.length];
            upright = new float[sun.length];
            base = new float[sun.length];
            band = new double[directions];
        }

        static int above(int sector, double tangent) {
            return sector * LEVELS + Math.min(LEVELS - 1, (int) LossTable.level((float) tangent) + 1);
        }

        void addSky(SkySectors sectors, double skyWorth, double bandWorth) {
            for (int k = 0; k < band.length; k++) {
                int at = above(k, sectors.floorTangent[k]);
                level[at] += (float) (skyWorth * sectors.level);
                upright[at] += (float) (skyWorth * sectors.upright[k]);
                base[at] += (float) (skyWorth * sectors.base[k]);
                band[k] += bandWorth * sectors.band[k];
            }
        }

        int[] accumulated(double scale, int shift) {
            int[] entries = new int[sun.length >> shift];
            double meanScale = scale / (1 << shift);
            double sunOfEntry = 0;
            double skyOfEntry = 0;
            for (int k = 0; k < band.length; k++) {
                double lostSun = 0;
                double levelSum = 0;
                double uprightSum = 0;
                double baseSum = 0;
                for (int height = 0, at = k * LEVELS; height < LEVELS; height++, at++) {
                    lostSun += sun[at];
                    levelSum += level[at];
                    uprightSum += upright[at];
                    baseSum += base[at];
                    ElevationAngle e = HEIGHTS[height];
                    sunOfEntry += lostSun;
                    skyOfEntry +=
                            levelSum * e.levelView() + uprightSum * e.uprightView() - baseSum + band[k] * e.bandShare();
                    if ((at & shift) == shift) {
                        entries[at >> shift] = ((int) Math.rint(skyOfEntry * meanScale) << 16)
                                + (int) Math.rint(sunOfEntry * meanScale);
                        sunOfEntry = 0;
                        skyOfEntry = 0;
                    }
                }
            }
            return entries;
        }
    }
}
