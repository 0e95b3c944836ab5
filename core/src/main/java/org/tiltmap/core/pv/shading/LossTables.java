package org.tiltmap.core.pv.shading;

import java.util.function.Function;
import org.tiltmap.core.irradiance.SkyYear;
import org.tiltmap.core.irradiance.SunStep;
import org.tiltmap.core.pv.array.ArrayState;
import org.tiltmap.core.pv.array.MountGeometry;
import org.tiltmap.core.pv.array.Period;
import org.tiltmap.core.pv.array.PlaneOfArrayModel;
import org.tiltmap.core.pv.array.PlaneQuantity;
import org.tiltmap.core.pv.array.YieldAccumulator;
import org.tiltmap.core.sun.Direction;

/** Builds the loss tables of one sky, with the same plane-of-array model and sectors as the direct calculation. */
public final class LossTables {

    /** The fraction of the sky that is hidden to measure its contribution by a finite difference. */
    private static final double PROBE = 0.2;
    /** The same in full shade, which only a horizon that hides most of the sky can cast. */
    private static final double SHADE_PROBE = 0.7;

    private final SkyYear sky;
    private final PlaneOfArrayModel planeOfArray;
    private final SunSectors sunSectors;
    private final Direction[] compass;
    private final HorizonLevels levels;

    public LossTables(SkyYear sky, PlaneOfArrayModel planeOfArray, int directions) {
        this(sky, planeOfArray, new SunSectors(sky, directions), HorizonLevels.level(directions));
    }

    private LossTables(SkyYear sky, PlaneOfArrayModel planeOfArray, SunSectors sunSectors, HorizonLevels levels) {
        this.sky = sky;
        this.planeOfArray = planeOfArray;
        this.sunSectors = sunSectors;
        this.compass = SkySectors.compass(levels.floors.length);
        this.levels = levels;
    }

    /** The same sky's builder for rows on a slope. */
    public LossTables at(HorizonLevels sloping) {
        return new LossTables(sky, planeOfArray, sunSectors.above(sloping.floors), sloping);
    }

    /** One mount's half of a table. */
    public record Losses(int[] entries, float coupling, int shift) {
        public LossTable pairedWith(Losses second) {
            long[] both = new long[entries.length];
            for (int i = 0; i < both.length; i++) {
                both[i] = (widened(second.entries[i]) << 32) + widened(entries[i]);
            }
            return new LossTable(both, coupling, second.coupling, shift);
        }

        /** A sky loss above two thirds sets an int's sign, which only one below -0.25 should. */
        private static long widened(int entry) {
            return entry < -(LossTable.BIAS << 16) ? Integer.toUnsignedLong(entry) : entry;
        }
    }

    /** @param halved halves the table, where there are so many mounts that full tables would need too much memory */
    public Losses of(MountGeometry mount, Period period, PlaneQuantity quantity, boolean halved) {
        Function<SunStep, ArrayState> states = planeOfArray.states(mount);
        Onsets onsets = new Onsets(levels);
        double open = 0;
        double sunPart = 0;
        double skyPart = 0;
        double horizonPart = 0;
        double skyPartInShade = 0;
        for (int nth = 0; nth < period.length(); nth++) {
            for (int index = sky.firstStep(period.month(nth)); index < sky.firstStep(period.month(nth) + 1); index++) {
                ArrayState array = states.apply(sky.step(index));
                double lit = total(array, 1, 1, 1, quantity);
                double shaded = total(array, 0, 1, 1, quantity);
                double ofSky = (lit - total(array, 1, 1 - PROBE, 1, quantity)) / PROBE;
                double ofBand = (lit - total(array, 1, 1, 1 - PROBE, quantity)) / PROBE;
                open += lit;
                sunPart += lit - shaded;
                skyPart += ofSky;
                horizonPart += ofBand;
                skyPartInShade += (shaded - total(array, 0, 1 - SHADE_PROBE, 1, quantity)) / SHADE_PROBE;
                sunSectors.visit(
                        index,
                        (sector, tangent, share) ->
                                onsets.sun[levels.firstAbove(sector, tangent)] += (float) (share * (lit - shaded)));
                if (!(mount instanceof MountGeometry.Fixed)) {
                    onsets.addSky(new SkySectors(array.plane(), compass), ofSky, ofBand);
                }
            }
        }
        if (mount instanceof MountGeometry.Fixed fixed) {
            onsets.addSky(
                    new SkySectors(planeOfArray.plane(fixed.normal(), fixed.layout()), compass), skyPart, horizonPart);
        }
        double coupling = skyPart > 0 && sunPart > 1e-3 * open ? (skyPartInShade / skyPart - 1) * open / sunPart : 0;
        return new Losses(
                onsets.accumulated(open > 0 ? LossTable.FULL_SCALE / open : 0, halved ? 1 : 0),
                (float) coupling,
                halved ? 1 : 0);
    }

    private double total(
            ArrayState array, double sunVisible, double skyVisible, double horizonVisible, PlaneQuantity quantity) {
        YieldAccumulator totals = new YieldAccumulator();
        planeOfArray.accumulate(array, sunVisible, skyVisible, horizonVisible, totals);
        return totals.get(quantity);
    }

    /** Losses by the direction and level at which a rising horizon starts to cause them. */
    private static final class Onsets {
        final float[] sun;
        final float[] level;
        final float[] upright;
        final float[] base;
        final double[] band;

        private final HorizonLevels levels;

        Onsets(HorizonLevels levels) {
            int directions = levels.floors.length;
            this.levels = levels;
            sun = new float[directions * levels.count];
            level = new float[sun.length];
            upright = new float[sun.length];
            base = new float[sun.length];
            band = new double[directions];
        }

        void addSky(SkySectors sectors, double skyPart, double horizonPart) {
            for (int k = 0; k < band.length; k++) {
                int at = levels.firstAbove(k, sectors.floorTangent[k]);
                level[at] += (float) (skyPart * sectors.level);
                upright[at] += (float) (skyPart * sectors.upright[k]);
                base[at] += (float) (skyPart * sectors.base[k]);
                band[k] += horizonPart * sectors.band[k];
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
                for (int height = 0, at = k * levels.count; height < levels.count; height++, at++) {
                    lostSun += sun[at];
                    levelSum += level[at];
                    uprightSum += upright[at];
                    baseSum += base[at];
                    ElevationAngle e = levels.elevations[k][height];
                    sunOfEntry += lostSun;
                    skyOfEntry += levelSum * e.levelView()
                            + uprightSum * e.uprightView()
                            - baseSum
                            + band[k] * e.horizonBandFraction();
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
