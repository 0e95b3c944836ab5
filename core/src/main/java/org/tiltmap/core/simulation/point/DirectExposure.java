package org.tiltmap.core.simulation.point;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.climate.Climate;
import org.tiltmap.core.climate.ClimateZone;
import org.tiltmap.core.climate.builtin.BuiltinClimate;
import org.tiltmap.core.pv.array.ArrayDesign;
import org.tiltmap.core.pv.array.ArrayLayout;
import org.tiltmap.core.pv.array.MountGeometry;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.pv.array.Period;
import org.tiltmap.core.pv.array.PlaneQuantity;
import org.tiltmap.core.pv.array.YieldAccumulator;
import org.tiltmap.core.pv.shading.ShadedSky;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.terrain.Ground;
import org.tiltmap.core.terrain.Horizon;

/** The direct calculation: sums every sky sample on each requested plane. */
final class DirectExposure implements Exposure {
    /** Nearer to a pole, the sun is almost as high at midnight as at noon. */
    private static final double NEAR_POLE_DEG = 75;

    private final SimulationModel model;
    private final Place place;
    private final Climate climate;
    private final SiteSky sky;
    private final Ground ground;
    private final Horizon horizon;
    private @Nullable ShadedSky shaded;
    private @Nullable ShadedSky folded;
    /** Cached, because the planes of a search are requested again for their yield and irradiation. */
    private final Map<Plane, YieldAccumulator> known = new HashMap<>();

    private record Plane(MountGeometry mount, Period period) {}

    DirectExposure(SimulationModel model, Place place, Climate climate, SiteSky sky, Horizon horizon, Ground ground) {
        this.ground = ground;
        this.model = model;
        this.place = place;
        this.climate = climate;
        this.sky = sky;
        this.horizon = horizon;
    }

    @Override
    public double latitudeDeg() {
        return place.latitudeDeg();
    }

    @Override
    public double altitudeM() {
        return place.altitudeM().orElseGet(() -> BuiltinClimate.groundAltitudeM(place));
    }

    @Override
    public double ghiKwhM2() {
        return sky.ghiKwhM2();
    }

    @Override
    public ClimateZone.Traits zoneTraits() {
        return ClimateZone.Traits.of(climate.means(), place.latitudeDeg());
    }

    @Override
    public double fixed(double tiltDeg, double azimuthDeg, Period period, PlaneQuantity quantity) {
        ArrayDesign design = model.design();
        List<MountGeometry> planes =
                design.fixedPlanes(tiltDeg, tiltDeg == 0 && !design.followsGround() ? 0 : azimuthDeg);
        double sum = 0;
        for (MountGeometry plane : planes) {
            sum += known.computeIfAbsent(
                            new Plane(plane, period), key -> totals(design.onTerrain(plane, ground), period))
                    .get(quantity);
        }
        return sum / planes.size();
    }

    @Override
    public double bestTiltDeg(double azimuthDeg, Period period, PlaneQuantity quantity, double guessDeg) {
        // Shade gives the curve of yield by tilt corners, and so does a sun that passes far behind the plane.
        boolean smooth = peaksTowardEquator(period)
                && Math.abs(latitudeDeg()) < OrientationSearch.SUBPOLAR_DEG
                && azimuthDeg == (latitudeDeg() >= 0 ? 180 : 0);
        return model.search().bestDeg(tilt -> fixed(tilt, azimuthDeg, period, quantity), guessDeg, smooth);
    }

    @Override
    public boolean peaksTowardEquator(Period period) {
        return period == Period.YEAR
                && horizon.isOpen()
                && model.design().groundCoverRatio(Mounting.FIXED) == 0
                && Math.abs(latitudeDeg()) < NEAR_POLE_DEG;
    }

    @Override
    public double surface(double slopeDeg, double aspectDeg, PlaneQuantity quantity) {
        return totals(new MountGeometry.Fixed(slopeDeg, aspectDeg, ArrayLayout.FLUSH), Period.YEAR)
                .get(quantity);
    }

    @Override
    public double trackerYield(Mounting tracker) {
        return totals(model.design().onTerrain(model.design().tracker(tracker), ground), Period.YEAR)
                .get(PlaneQuantity.ENERGY);
    }

    @Override
    public Exposure open() {
        return new DirectExposure(model, place, climate, sky, Horizon.OPEN, ground);
    }

    private YieldAccumulator totals(MountGeometry mount, Period period) {
        if (horizon.isOpen() && model.planeOfArray().acceptsFoldedDays(mount)) {
            if (folded == null) {
                folded = new ShadedSky(sky.folded(), horizon, model.planeOfArray());
            }
            return folded.totals(mount, period);
        }
        if (shaded == null) {
            shaded = new ShadedSky(sky.whole(), horizon, model.planeOfArray());
        }
        return shaded.totals(mount, period);
    }
}
