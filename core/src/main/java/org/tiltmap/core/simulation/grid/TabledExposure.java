package org.tiltmap.core.simulation.grid;

import org.jspecify.annotations.Nullable;
import org.tiltmap.core.climate.ClimateZone;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.pv.array.Period;
import org.tiltmap.core.pv.array.PlaneQuantity;
import org.tiltmap.core.simulation.point.Exposure;

/**
 * The exposure of the current map cell, interpolated from the open-sky and shading grids. Only the few planes near the
 * optimum are looked up.
 */
final class TabledExposure implements Exposure {
    private static final int LAST_TILT = OrientationGrid.TILTS - 1;

    private final NodeLayout columns;
    private final OpenSkyLattice.Walk sky;
    private final ShadeLattice.@Nullable Walk shade;
    private final @Nullable TabledExposure open;
    private final float[] values;
    /** The cell for which each value was looked up. */
    private final int[] valueCells;

    private int cell;
    private double latitudeDeg;

    TabledExposure(NodeLayout columns, OpenSkyLattice.Walk sky, ShadeLattice.@Nullable Walk shade) {
        this.columns = columns;
        this.sky = sky;
        this.shade = shade;
        this.open = shade == null ? null : new TabledExposure(columns, sky, null);
        this.values = new float[columns.count()];
        this.valueCells = new int[columns.count()];
    }

    void startRow(int y) {
        sky.startRow(y);
        if (shade != null) {
            shade.startRow(y);
        }
    }

    /** Moves to a cell of the row; false if it has no climate. */
    boolean moveTo(int x, float altitudeM) {
        if (!sky.moveTo(x, altitudeM) || (shade != null && !shade.moveTo(x, altitudeM))) {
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
        return plane(columns.array, tiltDeg, azimuthDeg, period, quantity);
    }

    @Override
    public double surface(double slopeDeg, double aspectDeg, PlaneQuantity quantity) {
        return plane(columns.surface, slopeDeg, aspectDeg, Period.YEAR, quantity);
    }

    @Override
    public double trackerYield(Mounting tracker) {
        return value(columns.trackers + Mounting.TRACKERS.indexOf(tracker));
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
        OrientationGrid fan = columns.array;
        int base = fan.column(0, period, quantity);
        double spoke = fan.spoke(azimuthDeg);
        int top = (int) Math.max(0, Math.min(LAST_TILT, guessDeg / OrientationGrid.TILT_STEP_DEG + 0.5));
        double highest = between(fan, base + top, spoke);
        double steeper = top < LAST_TILT ? between(fan, base + top + 1, spoke) : Double.NEGATIVE_INFINITY;
        double flatter = top > 0 ? between(fan, base + top - 1, spoke) : Double.NEGATIVE_INFINITY;
        while (steeper > highest) {
            top++;
            flatter = highest;
            highest = steeper;
            steeper = top < LAST_TILT ? between(fan, base + top + 1, spoke) : Double.NEGATIVE_INFINITY;
        }
        while (flatter >= highest) {
            top--;
            steeper = highest;
            highest = flatter;
            flatter = top > 0 ? between(fan, base + top - 1, spoke) : Double.NEGATIVE_INFINITY;
        }
        int first = firstOfFour(steeper > flatter ? top : top - 1);
        double peak = first
                + CubicInterpolation.peak(
                        between(fan, base + first, spoke),
                        between(fan, base + first + 1, spoke),
                        between(fan, base + first + 2, spoke),
                        between(fan, base + first + 3, spoke));
        return OrientationGrid.TILT_STEP_DEG * (Math.abs(peak - top) < 1 && peak > 0 && peak < LAST_TILT ? peak : top);
    }

    private double plane(
            OrientationGrid fan, double tiltDeg, double azimuthDeg, Period period, PlaneQuantity quantity) {
        double tilt = tiltDeg / OrientationGrid.TILT_STEP_DEG;
        double spoke = fan.spoke(azimuthDeg);
        if (tilt == 0) {
            return value(fan.column(0, period, quantity));
        }
        int first = firstOfFour((int) tilt);
        int column = fan.column(0, period, quantity) + first;
        return Math.max(
                0,
                CubicInterpolation.at(
                        tilt - first,
                        between(fan, column, spoke),
                        between(fan, column + 1, spoke),
                        between(fan, column + 2, spoke),
                        between(fan, column + 3, spoke)));
    }

    /** The first of the four tilts around the interval that starts at a tilt. */
    private static int firstOfFour(int interval) {
        return Math.max(0, Math.min(LAST_TILT - 3, interval - 1));
    }

    /** The value, at any azimuth, of the plane that has this column on the first spoke. */
    private double between(OrientationGrid fan, int column, double spoke) {
        int whole = (int) spoke;
        return whole == spoke
                ? value(column + (whole == fan.spokes() ? 0 : whole) * OrientationGrid.TILTS)
                : offSpoke(fan, column, spoke);
    }

    private double offSpoke(OrientationGrid fan, int column, double spoke) {
        int first = (int) spoke - 1 + fan.spokes();
        int spokes = fan.spokes();
        return CubicInterpolation.at(
                spoke - (int) spoke + 1,
                value(column + first % spokes * OrientationGrid.TILTS),
                value(column + (first + 1) % spokes * OrientationGrid.TILTS),
                value(column + (first + 2) % spokes * OrientationGrid.TILTS),
                value(column + (first + 3) % spokes * OrientationGrid.TILTS));
    }

    private float value(int column) {
        if (valueCells[column] != cell) {
            lookUp(column);
        }
        return values[column];
    }

    private void lookUp(int column) {
        values[column] = shade == null ? sky.value(column) : sky.value(column) * shade.remaining(column);
        valueCells[column] = cell;
    }
}
