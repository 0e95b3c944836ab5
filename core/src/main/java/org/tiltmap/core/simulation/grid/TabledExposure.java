package org.tiltmap.core.simulation.grid;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.climate.ClimateZone;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.pv.array.Period;
import org.tiltmap.core.pv.array.PlaneQuantity;
import org.tiltmap.core.simulation.point.Exposure;
import org.tiltmap.core.simulation.point.Orientation;

/**
 * The exposure of the current map cell, interpolated from the open-sky and shading grids. Only the few planes near the
 * optimum are looked up.
 */
final class TabledExposure implements Exposure {
    private static final int LAST_TILT = OrientationGrid.TILTS - 1;
    /** Stands for the mean of an east-west array's two spokes. */
    private static final double BOTH_SPOKES = -1;

    private static final double STEPS_PER_DEG = 1 / OrientationGrid.TILT_STEP_DEG;

    private static final SineInterpolation ACROSS_SPOKES =
            new SineInterpolation(360.0 / OrientationGrid.FULL_CIRCLE_SPOKES);

    private final NodeLayout layout;
    private final OpenSkyGrid.Scan sky;
    private final ShadingGrid.@Nullable Scan shade;
    private final SlopeGrid.@Nullable Scan slope;
    private final boolean underHorizon;
    private final boolean eastWest;
    private final @Nullable TabledExposure open;
    private final boolean corrects;

    /** The spoke of the azimuth that was last asked for, which is mostly the same for all cells. */
    private double lastAzimuthDeg = Double.NaN;

    private double lastSpoke;

    /** The current planes: up to three spokes' level columns, and their weights. The first is the nearest. */
    private final int[] levels = new int[3];

    private final double[] weights = new double[3];
    private int spokes;

    /** Their values by tilt, with a bit for each that is known, and the cell and planes to which they belong. */
    private final double[] steps = new double[OrientationGrid.TILTS];

    private int knownSteps;
    private int turnedCell;
    private int turnedBase;
    private double turnedSpoke;

    private int cell;
    private double latitudeDeg;

    /**
     * @param shade null under an open sky, or if all planes are in rows that follow the ground
     * @param slope null unless rows follow the ground
     */
    TabledExposure(
            NodeLayout layout,
            OpenSkyGrid.Scan sky,
            ShadingGrid.@Nullable Scan shade,
            SlopeGrid.@Nullable Scan slope,
            boolean underHorizon) {
        this.layout = layout;
        this.sky = sky;
        this.shade = shade;
        this.slope = slope;
        this.underHorizon = underHorizon;
        this.eastWest = layout.design.isEastWest();
        this.open = underHorizon ? new TabledExposure(layout, sky, null, slope, false) : null;
        this.corrects = shade != null && shade.needsCorrection;
    }

    void startRow(int y) {
        sky.startRow(y);
        if (shade != null) {
            shade.startRow(y);
        }
        if (slope != null) {
            slope.startRow(y);
        }
    }

    /** Moves to a cell of the row; false if it has no climate. */
    boolean moveTo(int x, float altitudeM) {
        if (!sky.moveTo(x, altitudeM)
                || (shade != null && !shade.moveTo(x, altitudeM))
                || (slope != null && !slope.moveTo(x))) {
            return false;
        }
        cell++;
        latitudeDeg = sky.value(NodeLayout.LATITUDE);
        return true;
    }

    @Override
    public double latitudeDeg() {
        return latitudeDeg;
    }

    @Override
    public double altitudeM() {
        return sky.value(NodeLayout.ALTITUDE);
    }

    @Override
    public double ghiKwhM2() {
        return sky.value(NodeLayout.GHI);
    }

    @Override
    public ClimateZone.Traits zoneTraits() {
        return new ClimateZone.Traits(
                sky.value(NodeLayout.CLEARNESS),
                sky.value(NodeLayout.MEAN_TEMPERATURE),
                sky.value(NodeLayout.COLDEST_MONTH),
                sky.value(NodeLayout.WARMEST_MONTH));
    }

    @Override
    public double fixed(double tiltDeg, double azimuthDeg, Period period, PlaneQuantity quantity) {
        // On a slope, a row at no tilt still rises along its axis.
        turnArray(
                layout.array.column(0, period, quantity),
                tiltDeg == 0 && !layout.design.followsGround() ? 0 : spoke(azimuthDeg));
        return total(tiltDeg * STEPS_PER_DEG);
    }

    @Override
    public double surface(double slopeDeg, double aspectDeg, PlaneQuantity quantity) {
        turn(
                layout.surface,
                layout.surface.column(0, Period.YEAR, quantity),
                slopeDeg == 0 ? 0 : layout.surface.spoke(aspectDeg));
        return total(slopeDeg * STEPS_PER_DEG);
    }

    @Override
    public double trackerYield(Mounting tracker) {
        int nth = tracker.ordinal() - 1;
        int column = layout.trackers + nth;
        double total = value(column) + (corrects(column) ? correction(column - (nth & 1), nth & 1) : 0);
        return total > 0 ? total : 0;
    }

    @Override
    public Exposure open() {
        if (open == null) {
            return this;
        }
        open.cell = cell;
        open.latitudeDeg = latitudeDeg;
        return open;
    }

    @Override
    public double bestTiltDeg(double azimuthDeg, Period period, PlaneQuantity quantity, double guessDeg) {
        turnArray(layout.array.column(0, period, quantity), spoke(azimuthDeg));
        return OrientationGrid.TILT_STEP_DEG * peak(guessDeg * STEPS_PER_DEG, corrects(levels[0]));
    }

    /** Climbs from spoke to spoke, and interpolates the three around the highest. */
    @Override
    public OptionalDouble bestAzimuthDeg(Orientation start, boolean tiltGiven, PlaneQuantity quantity) {
        OrientationGrid planes = layout.array;
        int base = planes.column(0, Period.YEAR, quantity);
        double tilt = start.tiltDeg() / OrientationGrid.TILT_STEP_DEG;
        int top = (int) Math.round(spoke(start.azimuthDeg()));
        double highest = onSpoke(base, top, tilt, tiltGiven || top == spoke(start.azimuthDeg()));
        double before = onSpoke(base, top - 1, tilt, tiltGiven);
        double after = onSpoke(base, top + 1, tilt, tiltGiven);
        int step = after > before ? 1 : -1;
        double behind = Math.min(before, after);
        double ahead = Math.max(before, after);
        while (ahead > highest) {
            top += step;
            behind = highest;
            highest = ahead;
            ahead = onSpoke(base, top + step, tilt, tiltGiven);
        }
        double offset = ACROSS_SPOKES.peak(behind, highest, ahead);
        return OptionalDouble.of(planes.firstAzimuthDeg()
                + 360.0 / planes.spokes() * (top + (Math.abs(offset) < 1 ? step * offset : 0)));
    }

    /** The nearest node's value on a spoke of any number: at a tilt, or at the best one near it. Tilts are in steps. */
    private double onSpoke(int base, int spoke, double tilt, boolean tiltGiven) {
        turnArray(base, Math.floorMod(spoke, layout.array.spokes()));
        return atTilt(tiltGiven ? tilt : peak(tilt, false));
    }

    private double spoke(double azimuthDeg) {
        if (azimuthDeg != lastAzimuthDeg) {
            lastAzimuthDeg = azimuthDeg;
            lastSpoke = layout.array.spoke(azimuthDeg);
        }
        return lastSpoke;
    }

    private void turnArray(int base, double spoke) {
        turn(layout.array, base, eastWest ? BOTH_SPOKES : spoke);
    }

    /** Makes the planes of one azimuth the current ones. The base is the column of the first spoke's level plane. */
    private void turn(OrientationGrid planes, int base, double spoke) {
        if (cell == turnedCell && base == turnedBase && spoke == turnedSpoke) {
            return;
        }
        turnedCell = cell;
        turnedBase = base;
        turnedSpoke = spoke;
        knownSteps = 0;
        if (spoke == BOTH_SPOKES) {
            spokes = 2;
            levels[0] = base;
            levels[1] = base + OrientationGrid.TILTS;
            weights[0] = 0.5;
            weights[1] = 0.5;
            return;
        }
        int near = (int) (spoke + 0.5);
        levels[0] = planes.turned(base, near);
        spokes = near == spoke ? 1 : 3;
        if (spokes == 3) {
            levels[1] = planes.turned(base, near - 1);
            levels[2] = planes.turned(base, near + 1);
            weights[1] = ACROSS_SPOKES.weightAhead(near - spoke);
            weights[2] = ACROSS_SPOKES.weightAhead(spoke - near);
            weights[0] = 1 - weights[1] - weights[2];
        }
    }

    /** The best tilt of the current planes, in steps. */
    private double peak(double guess, boolean corrected) {
        int top = (int) (guess + 0.5);
        top = top < 0 ? 0 : Math.min(LAST_TILT, top);
        double highest = atStep(top);
        double steeper = top < LAST_TILT ? atStep(top + 1) : Double.NEGATIVE_INFINITY;
        double flatter = steeper > highest || top == 0 ? Double.NEGATIVE_INFINITY : atStep(top - 1);
        while (steeper > highest) {
            top++;
            flatter = highest;
            highest = steeper;
            steeper = top < LAST_TILT ? atStep(top + 1) : Double.NEGATIVE_INFINITY;
        }
        while (flatter >= highest) {
            top--;
            steeper = highest;
            highest = flatter;
            flatter = top > 0 ? atStep(top - 1) : Double.NEGATIVE_INFINITY;
        }
        int interval = steeper > flatter ? top : top - 1;
        int first = firstOfFour(interval);
        double rise = corrected ? correctionAt(interval, 1) - correctionAt(interval, 0) : 0;
        double peak = first
                + CubicInterpolation.peak(
                        atStep(first),
                        atStep(first + 1) + rise,
                        atStep(first + 2) + 2 * rise,
                        atStep(first + 3) + 3 * rise);
        return Math.abs(peak - top) < 1 && peak > 0 && peak < LAST_TILT ? peak : top;
    }

    /** The current planes' total at a tilt in steps. */
    private double total(double tilt) {
        double total = atTilt(tilt);
        if (corrects(levels[0])) {
            int interval = Math.min(LAST_TILT - 1, (int) tilt);
            double flatter = correctionAt(interval, 0);
            total += flatter + (tilt - interval) * (correctionAt(interval, 1) - flatter);
        }
        return total > 0 ? total : 0;
    }

    private double atTilt(double tilt) {
        if (tilt == 0) {
            return atStep(0);
        }
        int first = firstOfFour((int) tilt);
        return CubicInterpolation.at(
                tilt - first, atStep(first), atStep(first + 1), atStep(first + 2), atStep(first + 3));
    }

    private double atStep(int step) {
        if ((knownSteps & (1 << step)) == 0) {
            knownSteps |= 1 << step;
            steps[step] = spokes == 1 ? value(levels[0] + step) : betweenSpokes(step);
        }
        return steps[step];
    }

    private double betweenSpokes(int step) {
        double sum = 0;
        for (int i = 0; i < spokes; i++) {
            sum += weights[i] * value(levels[i] + step);
        }
        return sum;
    }

    private boolean corrects(int column) {
        return corrects && (slope == null || layout.isSurface(column));
    }

    /** What the nearest node's value lacks, at one end of an interval of tilts. It is taken on the nearest spoke. */
    private double correctionAt(int interval, int end) {
        double nearest = correction(levels[0] + interval, end);
        return spokes == 2 ? (nearest + correction(levels[1] + interval, end)) / 2 : nearest;
    }

    private float correction(int column, int next) {
        return shade == null ? 0 : sky.value(column + next) * shade.correction(column, next);
    }

    /** The first of the four tilts around the interval that starts at a tilt. */
    private static int firstOfFour(int interval) {
        return Math.max(0, Math.min(LAST_TILT - 3, interval - 1));
    }

    private float value(int column) {
        float remaining = slope != null && !layout.isSurface(column)
                ? slope.remaining(column, underHorizon)
                : shade == null ? 1 : shade.remaining(column);
        return sky.value(column) * remaining;
    }
}
