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

    private static final SineInterpolation ACROSS_SPOKES =
            new SineInterpolation(360.0 / OrientationGrid.FULL_CIRCLE_SPOKES);

    private final NodeLayout layout;
    private final OpenSkyGrid.Scan sky;
    private final ShadingGrid.@Nullable Scan shade;
    private final SlopeGrid.@Nullable Scan slope;
    private final boolean underHorizon;
    private final boolean eastWest;
    private final @Nullable TabledExposure open;
    private final float[] values;
    private final float[] openValues;
    private final boolean corrects;
    /** The cell for which each value was looked up. */
    private final int[] valueCells;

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
        this.values = new float[layout.count()];
        this.openValues = new float[layout.count()];
        this.corrects = shade != null && shade.needsCorrection();
        this.valueCells = new int[layout.count()];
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
        return plane(layout.array, tiltDeg, azimuthDeg, period, quantity);
    }

    @Override
    public double surface(double slopeDeg, double aspectDeg, PlaneQuantity quantity) {
        return plane(layout.surface, slopeDeg, aspectDeg, Period.YEAR, quantity);
    }

    @Override
    public double trackerYield(Mounting tracker) {
        int column = layout.trackers + tracker.ordinal() - 1;
        return Math.max(0, value(column) + correction(column));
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
        return OrientationGrid.TILT_STEP_DEG
                * peak(
                        layout.array.column(0, period, quantity),
                        layout.array.spoke(azimuthDeg),
                        guessDeg / OrientationGrid.TILT_STEP_DEG,
                        corrects);
    }

    /** Climbs from spoke to spoke, and interpolates the three around the highest. */
    @Override
    public OptionalDouble bestAzimuthDeg(Orientation start, boolean tiltGiven, PlaneQuantity quantity) {
        OrientationGrid planes = layout.array;
        int base = planes.column(0, Period.YEAR, quantity);
        double tilt = start.tiltDeg() / OrientationGrid.TILT_STEP_DEG;
        int top = (int) Math.round(planes.spoke(start.azimuthDeg()));
        double highest = onSpoke(base, top, tilt, tiltGiven);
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
        int own = Math.floorMod(spoke, layout.array.spokes());
        return atTilt(base, own, tiltGiven ? tilt : peak(base, own, tilt, false));
    }

    /** The best tilt, in steps. */
    private double peak(int base, double spoke, double guess, boolean corrected) {
        int top = (int) (guess + 0.5);
        top = top < 0 ? 0 : Math.min(LAST_TILT, top);
        double highest = between(base + top, spoke);
        double steeper = top < LAST_TILT ? between(base + top + 1, spoke) : Double.NEGATIVE_INFINITY;
        double flatter = steeper > highest || top == 0 ? Double.NEGATIVE_INFINITY : between(base + top - 1, spoke);
        while (steeper > highest) {
            top++;
            flatter = highest;
            highest = steeper;
            steeper = top < LAST_TILT ? between(base + top + 1, spoke) : Double.NEGATIVE_INFINITY;
        }
        while (flatter >= highest) {
            top--;
            steeper = highest;
            highest = flatter;
            flatter = top > 0 ? between(base + top - 1, spoke) : Double.NEGATIVE_INFINITY;
        }
        int first = firstOfFour(steeper > flatter ? top : top - 1);
        double rise = corrected ? correction(base, spoke, top + 0.25) - correction(base, spoke, top) : 0;
        double peak = first
                + CubicInterpolation.peak(
                        between(base + first, spoke),
                        between(base + first + 1, spoke) + 4 * rise,
                        between(base + first + 2, spoke) + 8 * rise,
                        between(base + first + 3, spoke) + 12 * rise);
        return Math.abs(peak - top) < 1 && peak > 0 && peak < LAST_TILT ? peak : top;
    }

    private double plane(
            OrientationGrid planes, double tiltDeg, double azimuthDeg, Period period, PlaneQuantity quantity) {
        double tilt = tiltDeg / OrientationGrid.TILT_STEP_DEG;
        int base = planes.column(0, period, quantity);
        // On a slope, a row at no tilt still rises along its axis.
        double spoke = tilt == 0 && !layout.design.followsGround() ? 0 : planes.spoke(azimuthDeg);
        double total = atTilt(base, spoke, tilt) + (corrects ? correction(base, spoke, tilt) : 0);
        return total > 0 ? total : 0;
    }

    private double atTilt(int base, double spoke, double tilt) {
        if (tilt == 0) {
            return between(base, spoke);
        }
        int first = firstOfFour((int) tilt);
        int column = base + first;
        return CubicInterpolation.at(
                tilt - first,
                between(column, spoke),
                between(column + 1, spoke),
                between(column + 2, spoke),
                between(column + 3, spoke));
    }

    /** What the nearest node's value of a plane lacks. It is taken on the nearest spoke. */
    private double correction(int base, double spoke, double tilt) {
        boolean surface = layout.isSurface(base);
        return eastWest && !surface
                ? (correctionAlong(base, tilt) + correctionAlong(base + OrientationGrid.TILTS, tilt)) / 2
                : correctionAlong((surface ? layout.surface : layout.array).turned(base, (int) (spoke + 0.5)), tilt);
    }

    /** The line through the nearest tilt and the one that shares its table, if that is on the same spoke. */
    private double correctionAlong(int level, double tilt) {
        int near = (int) (tilt + 0.5);
        int other = ShadingGrid.partner(level + near) - level;
        double atNear = correction(level + near);
        return other < 0 || other > LAST_TILT
                ? atNear
                : atNear + (correction(level + other) - atNear) * (tilt - near) * (other - near);
    }

    private float correction(int column) {
        if (!corrects || shade == null || (slope != null && !layout.isSurface(column))) {
            return 0;
        }
        if (valueCells[column] != cell) {
            lookUp(column);
        }
        return openValues[column] * shade.correction(column);
    }

    /** The first of the four tilts around the interval that starts at a tilt. */
    private static int firstOfFour(int interval) {
        return Math.max(0, Math.min(LAST_TILT - 3, interval - 1));
    }

    /** The value, at any azimuth, of the plane that has this column on the first spoke. */
    private double between(int column, double spoke) {
        boolean surface = layout.isSurface(column);
        if (eastWest && !surface) {
            return (value(column) + value(column + OrientationGrid.TILTS)) / 2;
        }
        OrientationGrid planes = surface ? layout.surface : layout.array;
        int near = (int) (spoke + 0.5);
        return near == spoke ? value(planes.turned(column, near)) : offSpoke(planes, column, near, spoke - near);
    }

    private double offSpoke(OrientationGrid planes, int column, int near, double offset) {
        return ACROSS_SPOKES.at(
                offset,
                value(planes.turned(column, near - 1)),
                value(planes.turned(column, near)),
                value(planes.turned(column, near + 1)));
    }

    private float value(int column) {
        if (valueCells[column] != cell) {
            lookUp(column);
        }
        return values[column];
    }

    private void lookUp(int column) {
        float remaining = slope != null && !layout.isSurface(column)
                ? slope.remaining(column, underHorizon)
                : shade == null ? 1 : shade.remaining(column);
        openValues[column] = sky.value(column);
        values[column] = openValues[column] * remaining;
        valueCells[column] = cell;
    }
}
