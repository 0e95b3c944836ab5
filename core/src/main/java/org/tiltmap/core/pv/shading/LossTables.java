package org.tiltmap.core.pv.shading;

import java.util.List;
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
    /** Enough for irradiation, and several times as fast. */
    private final List<SunStep> averagedSteps;

    private final PlaneOfArrayModel planeOfArray;
    private final SunSectors sunSectors;
    private final Direction[] compass;
    private final HorizonLevels levels;
    private final int[] sunEntries;

    public LossTables(SkyYear sky, PlaneOfArrayModel planeOfArray, int directions) {
        this(
                sky,
                sky.steps().stream().map(SunStep::averaged).toList(),
                planeOfArray,
                new SunSectors(sky, directions),
                HorizonLevels.level(directions));
    }

    private LossTables(
            SkyYear sky,
            List<SunStep> averagedSteps,
            PlaneOfArrayModel planeOfArray,
            SunSectors sunSectors,
            HorizonLevels levels) {
        this.sky = sky;
        this.averagedSteps = averagedSteps;
        this.planeOfArray = planeOfArray;
        this.sunSectors = sunSectors;
        this.compass = SkySectors.compass(levels.floors.length);
        this.levels = levels;
        this.sunEntries = sunSectors.entries(levels);
    }

    /** The same sky's builder for rows on a slope. */
    public LossTables at(HorizonLevels sloping) {
        return new LossTables(sky, averagedSteps, planeOfArray, sunSectors.above(sloping.floors), sloping);
    }

    /**
     * One mount's part of a table.
     *
     * @param coupling the relative increase of the sky loss per unit of sun loss
     * @param shift 1 if each entry serves two levels; else 0
     */
    public record Losses(int[] entries, int directions, float coupling, int shift) {}

    /** @param halved halves the table, where there are so many mounts that full tables would need too much memory */
    public Losses of(MountGeometry mount, Period period, PlaneQuantity quantity, boolean halved) {
        Function<SunStep, ArrayState> states = planeOfArray.states(mount);
        LossOnsets onsets = new LossOnsets(levels);
        double open = 0;
        double sunPart = 0;
        double skyPart = 0;
        double horizonPart = 0;
        double skyPartInShade = 0;
        for (int nth = 0; nth < period.length(); nth++) {
            for (int index = sky.firstStep(period.month(nth)); index < sky.firstStep(period.month(nth) + 1); index++) {
                ArrayState array = states.apply(
                        quantity == PlaneQuantity.IRRADIATION ? averagedSteps.get(index) : sky.step(index));
                double lit = total(array, 1, 1, 1, quantity);
                double shaded = total(array, 0, 1, 1, quantity);
                double ofSky = (lit - total(array, 1, 1 - PROBE, 1, quantity)) / PROBE;
                double ofBand = (lit - total(array, 1, 1, 1 - PROBE, quantity)) / PROBE;
                open += lit;
                sunPart += lit - shaded;
                skyPart += ofSky;
                horizonPart += ofBand;
                skyPartInShade += (shaded - total(array, 0, 1 - SHADE_PROBE, 1, quantity)) / SHADE_PROBE;
                sunSectors.spread(index, (float) (lit - shaded), sunEntries, onsets.sun);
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
                onsets.accumulated(open > 0 ? (float) (LossTable.FULL_SCALE / open) : 0, halved),
                compass.length,
                (float) coupling,
                halved ? 1 : 0);
    }

    private double total(
            ArrayState array, double sunVisible, double skyVisible, double horizonVisible, PlaneQuantity quantity) {
        YieldAccumulator totals = new YieldAccumulator();
        planeOfArray.accumulate(array, sunVisible, skyVisible, horizonVisible, totals);
        return totals.get(quantity);
    }
}
