package org.tiltmap.core.simulation.point;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.climate.ClimateZone;
import org.tiltmap.core.pv.array.Facing;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.pv.array.Period;
import org.tiltmap.core.pv.array.PlaneQuantity;
import org.tiltmap.core.simulation.regression.TiltRules;
import org.tiltmap.core.terrain.Ground;

/** The results for one site or cell. Each is computed on first use. Yields are kWh/kWp in the first year. */
public final class Assessment {

    private final SimulationModel model;
    private final Exposure exposure;
    private final OrientationSearch search;
    private Ground ground;
    private @Nullable Orientation best;
    private @Nullable Orientation given;
    private Orientation @Nullable [] adjustedPlanes;
    /** By the mounting's ordinal; 0 until computed. */
    private final double[] yields = new double[Mounting.ALL.size()];

    public Assessment(SimulationModel model, Exposure exposure, Ground ground) {
        this.model = model;
        this.exposure = exposure;
        this.ground = ground;
        this.search = new OrientationSearch(exposure, model.objective(), OptionalDouble.empty());
        if (!(exposure instanceof DirectExposure)) {
            model.search().reportUnusedOnMaps();
        }
    }

    /** Forgets all results, once the exposure has moved to another cell of a map. */
    public void moveTo(Ground next) {
        ground = next;
        best = null;
        given = null;
        adjustedPlanes = null;
        Arrays.fill(yields, 0);
    }

    /** The best fixed plane, whatever tilt the scenario gives. */
    public Orientation best() {
        if (best == null) {
            best = search.annual(model.design().facing());
        }
        return best;
    }

    /** The fixed plane that is built: the best, unless its tilt is given. */
    public Orientation fixedPlane() {
        if (model.design().tiltDeg().isEmpty()) {
            return best();
        }
        if (given == null) {
            given = builtUnder(exposure);
        }
        return given;
    }

    /** What the given tilt loses against the best. */
    public double givenTiltLossPercent() {
        return lostPercent(
                total(fixedPlane(), Period.YEAR, model.objective()), total(best(), Period.YEAR, model.objective()));
    }

    public Ground ground() {
        return ground;
    }

    public double ghiKwhM2() {
        return exposure.ghiKwhM2();
    }

    public double poaKwhM2() {
        return total(fixedPlane(), Period.YEAR, PlaneQuantity.IRRADIATION);
    }

    public double fixedYield() {
        return yieldKwh(Mounting.FIXED);
    }

    /** Of the fixed plane, or of a tracker net of its motor energy. */
    public double yieldKwh(Mounting mounting) {
        if (yields[mounting.ordinal()] == 0) {
            yields[mounting.ordinal()] = mounting.isTracker()
                    ? model.driveLoss(mounting).net(exposure.trackerYield(mounting), exposure.latitudeDeg())
                    : total(fixedPlane(), Period.YEAR, PlaneQuantity.ENERGY);
        }
        return yields[mounting.ordinal()];
    }

    /** A plane's yield in a part of the year, whatever the objective. */
    public double yieldKwh(Orientation plane, Period period) {
        return total(plane, period, PlaneQuantity.ENERGY);
    }

    public double flatYield() {
        return exposure.fixed(0, frontAzimuthDeg(), Period.YEAR, PlaneQuantity.ENERGY);
    }

    /** The best tilt for a month or season: negative toward the pole, and NaN if the period has no irradiation. */
    public double tiltDeg(Period period) {
        Orientation plane = adjustedPlane(period);
        if (!(total(plane, period, model.objective()) > 0)) {
            return Double.NaN;
        }
        return signedDeg(plane);
    }

    /** A plane's tilt: negative if it faces away from {@link #adjustmentAzimuthDeg}. */
    public double signedDeg(Orientation plane) {
        return model.design().isEastWest() || Orientation.betweenDeg(plane.azimuthDeg(), adjustmentAzimuthDeg()) < 90
                ? plane.tiltDeg()
                : 0 - plane.tiltDeg();
    }

    /** The yield or irradiation at a signed tilt, according to the scenario's objective. */
    public double total(double signedDeg, Period period) {
        return signed(signedDeg, adjustmentAzimuthDeg(), period);
    }

    public SimulationModel model() {
        return model;
    }

    public double latitudeDeg() {
        return exposure.latitudeDeg();
    }

    public double altitudeM() {
        return exposure.altitudeM();
    }

    public double latitudeTiltDeg() {
        return TiltRules.latitudeDeg(exposure.latitudeDeg());
    }

    public double latitudeLossPercent() {
        return lossPercent(latitudeTiltDeg(), Period.YEAR);
    }

    public double nijegorodovTiltDeg(Period month) {
        return TiltRules.nijegorodovDeg(exposure.latitudeDeg(), month.month(0));
    }

    /** The yield of a plane whose tilt is adjusted for each of some periods that make up the year. */
    public double adjustedYield(List<Period> periods) {
        double sum = 0;
        for (Period period : periods) {
            sum += total(adjustedPlane(period), period, PlaneQuantity.ENERGY);
        }
        return sum;
    }

    public double surface(PlaneQuantity quantity) {
        double aspect = ground.aspectDeg();
        return exposure.surface(ground.slopeDeg(), Double.isNaN(aspect) ? 0 : aspect, quantity);
    }

    /** The terrain shading loss, relative to the fixed plane that would be built under an open sky. */
    public double shadePercent() {
        Exposure open = exposure.open();
        Orientation plane = builtUnder(open);
        return lostPercent(
                fixedYield(), open.fixed(plane.tiltDeg(), plane.azimuthDeg(), Period.YEAR, PlaneQuantity.ENERGY));
    }

    public double regressionTiltDeg() {
        return model.regression().tiltDeg(exposure.latitudeDeg(), exposure.altitudeM(), exposure.ghiKwhM2());
    }

    /** NaN on a map if the regression is for a month or season, since its tables may hold only the year. */
    public double regressionLossPercent() {
        Period period = model.regression().period();
        return period == Period.YEAR || exposure instanceof DirectExposure
                ? lossPercent(regressionTiltDeg(), period)
                : Double.NaN;
    }

    public ClimateZone zone() {
        return ClimateZone.of(exposure.zoneTraits(), exposure.altitudeM());
    }

    private double lossPercent(double signedDeg, Period period) {
        return lostPercent(
                signed(signedDeg, frontAzimuthDeg(), period),
                total(period == Period.YEAR ? best() : adjustedPlane(period), period, model.objective()));
    }

    private double signed(double tiltDeg, double azimuthDeg, Period period) {
        return exposure.fixed(
                Math.abs(tiltDeg),
                tiltDeg < 0 ? Orientation.oppositeDeg(azimuthDeg) : azimuthDeg,
                period,
                model.objective());
    }

    private Orientation adjustedPlane(Period period) {
        if (adjustedPlanes == null) {
            adjustedPlanes = new Orientation[Period.values().length];
        }
        if (adjustedPlanes[period.ordinal()] == null) {
            adjustedPlanes[period.ordinal()] = search.eitherWay(adjustmentAzimuthDeg(), period);
        }
        return adjustedPlanes[period.ordinal()];
    }

    /**
     * Tilt adjustments rotate the plane about the fixed plane's horizontal axis. A positive tilt faces this azimuth.
     */
    public double adjustmentAzimuthDeg() {
        if (!(model.design().facing() instanceof Facing.Optimal)) {
            return frontAzimuthDeg();
        }
        double azimuth = best().azimuthDeg();
        return Orientation.betweenDeg(azimuth, frontAzimuthDeg()) <= 90 ? azimuth : Orientation.oppositeDeg(azimuth);
    }

    /** The scenario's own azimuth, or else the equator's. */
    private double frontAzimuthDeg() {
        if (model.design().facing() instanceof Facing.Toward toward) {
            return toward.azimuthDeg();
        }
        return model.design().isEastWest() ? OrientationSearch.EAST_DEG : search.equatorAzimuthDeg();
    }

    private Orientation builtUnder(Exposure source) {
        return new OrientationSearch(source, model.objective(), model.design().tiltDeg())
                .annual(model.design().facing());
    }

    private double total(Orientation plane, Period period, PlaneQuantity quantity) {
        return exposure.fixed(plane.tiltDeg(), plane.azimuthDeg(), period, quantity);
    }

    private static double lostPercent(double actual, double possible) {
        return possible > 0 ? Math.max(0, 100 * (1 - actual / possible)) : 0;
    }
}
