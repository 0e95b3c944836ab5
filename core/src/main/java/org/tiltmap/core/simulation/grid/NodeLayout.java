package org.tiltmap.core.simulation.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.tiltmap.core.climate.Climate;
import org.tiltmap.core.climate.ClimateZone;
import org.tiltmap.core.climate.MonthMeans;
import org.tiltmap.core.climate.builtin.BuiltinClimate;
import org.tiltmap.core.irradiance.SkySampler;
import org.tiltmap.core.irradiance.SunStep;
import org.tiltmap.core.pv.array.ArrayDesign;
import org.tiltmap.core.pv.array.ArrayLayout;
import org.tiltmap.core.pv.array.Facing;
import org.tiltmap.core.pv.array.MountGeometry;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.pv.array.Period;
import org.tiltmap.core.pv.array.PlaneQuantity;
import org.tiltmap.core.pv.array.YieldAccumulator;
import org.tiltmap.core.simulation.point.SimulationModel;
import org.tiltmap.core.support.Place;

/** The columns of a grid node: the properties of its place, then open-sky totals by mount, period and quantity. */
final class NodeLayout {
    static final int LATITUDE = 0;
    static final int ALTITUDE = 1;
    static final int GHI = 2;
    static final int CLEARNESS = 3;
    static final int MEAN_TEMPERATURE = 4;
    static final int COLDEST_MONTH = 5;
    static final int WARMEST_MONTH = 6;

    /** The first of the {@link SkyShares}. */
    static final int SHARES = 7;

    static final int TRAITS = SHARES + SkyShares.COUNT;

    /** @param slot the index of this mount's quantity in a month's totals */
    record Total(MountGeometry mount, Period period, PlaneQuantity quantity, int slot) {}

    final ArrayDesign design;
    final OrientationGrid array;
    final OrientationGrid surface;
    /** The first tracker's column. The others follow in their order. */
    final int trackers;

    private final SimulationModel model;
    private final boolean zone;
    private final List<MountGeometry> mounts = new ArrayList<>();
    private final List<Total> totals = new ArrayList<>();

    NodeLayout(SimulationModel model, Set<LayerRequirement> requirements) {
        this.model = model;
        this.zone =
                requirements.contains(LayerRequirement.ZONE) || model.design().followsGround();
        this.design = model.design();
        int spokes = design.facing() instanceof Facing.Optimal ? OrientationGrid.FULL_CIRCLE_SPOKES : 2;
        double firstAzimuth =
                design.facing() instanceof Facing.Toward toward ? toward.azimuthDeg() : design.isEastWest() ? 90 : 0;
        this.array = add(new OrientationGrid(
                count(),
                firstAzimuth,
                requirements.contains(LayerRequirement.FIXED) ? spokes : 0,
                requirements.contains(LayerRequirement.TILT_ADJUSTMENTS) ? Period.values().length : 1,
                design::fixed));
        this.surface = add(new OrientationGrid(
                count(),
                0,
                requirements.contains(LayerRequirement.SURFACE) ? OrientationGrid.FULL_CIRCLE_SPOKES : 0,
                1,
                (tilt, azimuth) -> new MountGeometry.Fixed(tilt, azimuth, ArrayLayout.FLUSH)));
        this.trackers = count();
        for (Mounting mounting :
                requirements.contains(LayerRequirement.TRACKERS) ? Mounting.TRACKERS : List.<Mounting>of()) {
            MountGeometry tracker = design.tracker(mounting);
            totals.add(
                    new Total(tracker, Period.YEAR, PlaneQuantity.ENERGY, slot(mounts.size(), PlaneQuantity.ENERGY)));
            mounts.add(tracker);
        }
    }

    int count() {
        return TRAITS + totals.size();
    }

    boolean isSurface(int column) {
        return column >= surface.firstColumn() && column < trackers;
    }

    /** Only trackers and the annual planes of one azimuth are few enough for their differences to keep every level. */
    boolean hasFineDifferences(int column) {
        return column >= trackers
                || (!isSurface(column)
                        && total(column).period() == Period.YEAR
                        && array.spokes() < OrientationGrid.FULL_CIRCLE_SPOKES);
    }

    int monthLength() {
        return 1 + 2 * mounts.size() + (design.followsGround() ? SkyShares.SUMS : 0);
    }

    Total total(int column) {
        return totals.get(column - TRAITS);
    }

    /** One month's open-sky GHI, then its totals for every mount, then any sums for the sky's shares. */
    float[] month(List<SunStep> steps) {
        return month(steps, steps);
    }

    /** The same from monthly means, on folded days for the mounts that accept them. */
    float[] month(double latitudeDeg, MonthMeans means) {
        SkySampler sampler = model.sampler();
        boolean needsWhole =
                design.followsGround() || !mounts.stream().allMatch(model.planeOfArray()::acceptsFoldedDays);
        boolean needsFolded = !needsWhole || mounts.stream().anyMatch(model.planeOfArray()::acceptsFoldedDays);
        List<SunStep> folded = needsFolded ? sampler.foldedMonth(latitudeDeg, means) : List.of();
        return month(needsWhole ? sampler.month(latitudeDeg, means) : folded, folded);
    }

    private float[] month(List<SunStep> steps, List<SunStep> folded) {
        float[] month = new float[monthLength()];
        month[0] = (float) steps.stream().mapToDouble(SunStep::ghiKwhM2).sum();
        for (int mount = 0; mount < mounts.size(); mount++) {
            MountGeometry geometry = mounts.get(mount);
            List<SunStep> own = model.planeOfArray().acceptsFoldedDays(geometry) ? folded : steps;
            YieldAccumulator sums = model.planeOfArray().openSkyTotals(own, geometry);
            for (PlaneQuantity quantity : PlaneQuantity.values()) {
                month[slot(mount, quantity)] = (float) sums.get(quantity);
            }
        }
        if (design.followsGround()) {
            System.arraycopy(
                    SkyShares.sums(model.planeOfArray(), design, steps),
                    0,
                    month,
                    month.length - SkyShares.SUMS,
                    SkyShares.SUMS);
        }
        return month;
    }

    /** A node from its twelve months. */
    float[] node(Place place, Climate climate, float[][] months) {
        float[] node = new float[count()];
        node[LATITUDE] = (float) place.latitudeDeg();
        node[ALTITUDE] = (float) place.altitudeM().orElseGet(() -> BuiltinClimate.groundAltitudeM(place));
        float[] year = new float[months[0].length];
        for (float[] month : months) {
            for (int slot = 0; slot < year.length; slot++) {
                year[slot] += month[slot];
            }
        }
        node[GHI] = year[0];
        if (design.followsGround()) {
            float[] shares = SkyShares.of(Arrays.copyOfRange(year, year.length - SkyShares.SUMS, year.length));
            System.arraycopy(shares, 0, node, SHARES, shares.length);
        }
        if (zone) {
            ClimateZone.Traits traits = ClimateZone.Traits.of(climate.means(), place.latitudeDeg());
            node[CLEARNESS] = (float) traits.clearness();
            node[MEAN_TEMPERATURE] = (float) traits.meanC();
            node[COLDEST_MONTH] = (float) traits.coldestMonthC();
            node[WARMEST_MONTH] = (float) traits.warmestMonthC();
        }
        for (int column = TRAITS; column < node.length; column++) {
            Total total = total(column);
            if (total.period() == Period.YEAR) {
                node[column] = year[total.slot()];
            } else {
                for (int nth = 0; nth < total.period().length(); nth++) {
                    node[column] += months[total.period().month(nth)][total.slot()];
                }
            }
        }
        return node;
    }

    private OrientationGrid add(OrientationGrid orientations) {
        int firstMount = mounts.size();
        for (int plane = 0; plane < orientations.spokes() * OrientationGrid.TILTS; plane++) {
            mounts.add(orientations.mount(plane / OrientationGrid.TILTS, plane % OrientationGrid.TILTS));
        }
        for (Period period : Arrays.copyOf(Period.values(), orientations.periods())) {
            for (PlaneQuantity quantity : PlaneQuantity.values()) {
                for (int mount = firstMount; mount < mounts.size(); mount++) {
                    totals.add(new Total(mounts.get(mount), period, quantity, slot(mount, quantity)));
                }
            }
        }
        return orientations;
    }

    private static int slot(int mount, PlaneQuantity quantity) {
        return 1 + 2 * mount + quantity.ordinal();
    }
}
