package org.tiltmap.core.simulation.point;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.tiltmap.core.climate.Climate;
import org.tiltmap.core.irradiance.SkySampler;
import org.tiltmap.core.irradiance.SkyYear;
import org.tiltmap.core.pv.array.DriveLoss;
import org.tiltmap.core.pv.array.Facing;
import org.tiltmap.core.pv.array.MountGeometry;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.pv.array.PlaneOfArrayModel;
import org.tiltmap.core.pv.array.PlaneQuantity;
import org.tiltmap.core.pv.array.RowGeometry;
import org.tiltmap.core.pv.module.CircuitModel;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.scenario.TrackKeys;
import org.tiltmap.core.scenario.YieldKeys;
import org.tiltmap.core.simulation.regression.TiltEstimate;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Place;
import org.tiltmap.core.terrain.Ground;
import org.tiltmap.core.terrain.Horizon;

/** The physical models of a scenario, built once and used for every site and cell. */
public record SimulationModel(
        SkySampler sampler,
        PlaneOfArrayModel planeOfArray,
        RowGeometry rows,
        Map<Mounting, MountGeometry> trackers,
        Facing facing,
        PlaneQuantity objective,
        TiltEstimate regression,
        TiltSearch search,
        Map<Mounting, DriveLoss> driveLosses) {

    /** The caller loads the models that the scenario names. */
    public static SimulationModel of(
            Scenario scenario, Optional<CircuitModel> module, TiltEstimate regression, Notices notices) {
        Function<Mounting, MountGeometry> geometry =
                tracker -> tracker.geometry(scenario.get(YieldKeys.MAX_ANGLE), scenario.rows());
        return new SimulationModel(
                scenario.sampler(),
                scenario.planeOfArray(module),
                scenario.rows(),
                Mounting.each(Mounting.TRACKERS, geometry),
                scenario.get(YieldKeys.AZIMUTH),
                scenario.get(YieldKeys.OBJECTIVE),
                regression,
                new TiltSearch(scenario.get(YieldKeys.OPTIMIZER), scenario.get(YieldKeys.SEED), notices),
                Mounting.each(
                        Mounting.TRACKERS,
                        tracker -> DriveLoss.of(geometry.apply(tracker), scenario.get(TrackKeys.LAYER_DRIVE))));
    }

    public MountGeometry tracker(Mounting tracker) {
        return Objects.requireNonNull(trackers.get(tracker));
    }

    DriveLoss driveLoss(Mounting tracker) {
        return Objects.requireNonNull(driveLosses.get(tracker));
    }

    /** One place, by the direct calculation. */
    public Assessment assess(Place place, Climate climate, Horizon horizon, Ground ground) {
        SkyYear sky = sampler.year(place.latitudeDeg(), climate);
        return new Assessment(this, new DirectExposure(this, place, climate, sky, horizon), ground);
    }
}
