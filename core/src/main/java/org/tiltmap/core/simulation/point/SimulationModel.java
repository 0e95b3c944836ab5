package org.tiltmap.core.simulation.point;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.tiltmap.core.climate.Climate;
import org.tiltmap.core.irradiance.SkySampler;
import org.tiltmap.core.pv.array.ArrayDesign;
import org.tiltmap.core.pv.array.DriveLoss;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.pv.array.PlaneOfArrayModel;
import org.tiltmap.core.pv.array.PlaneQuantity;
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
        ArrayDesign design,
        PlaneQuantity objective,
        TiltEstimate regression,
        TiltSearch search,
        Map<Mounting, DriveLoss> driveLosses) {

    /** The caller loads the models that the scenario names. */
    public static SimulationModel of(
            Scenario scenario, Optional<CircuitModel> module, TiltEstimate regression, Notices notices) {
        ArrayDesign design = scenario.design();
        return new SimulationModel(
                scenario.sampler(),
                scenario.planeOfArray(module),
                design,
                scenario.get(YieldKeys.OBJECTIVE),
                regression,
                new TiltSearch(scenario.get(YieldKeys.OPTIMIZER), scenario.get(YieldKeys.SEED), notices),
                Mounting.each(
                        Mounting.TRACKERS,
                        tracker -> DriveLoss.of(design.tracker(tracker), scenario.get(TrackKeys.LAYER_DRIVE))));
    }

    public SimulationModel with(ArrayDesign other) {
        return new SimulationModel(sampler, planeOfArray, other, objective, regression, search, driveLosses);
    }

    DriveLoss driveLoss(Mounting tracker) {
        return Objects.requireNonNull(driveLosses.get(tracker));
    }

    /** One place, by the direct calculation. */
    public Assessment assess(Place place, Climate climate, Horizon horizon, Ground ground) {
        SiteSky sky = new SiteSky(this, place.latitudeDeg(), climate);
        return new Assessment(this, new DirectExposure(this, place, climate, sky, horizon, ground), ground);
    }
}
