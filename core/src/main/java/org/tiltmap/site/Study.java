package org.tiltmap.site;

import java.util.Optional;
import org.tiltmap.climate.Climate;
import org.tiltmap.input.Notices;
import org.tiltmap.module.CircuitModel;
import org.tiltmap.mount.Collector;
import org.tiltmap.mount.DriveLoss;
import org.tiltmap.mount.Facing;
import org.tiltmap.mount.Mount;
import org.tiltmap.mount.Quantity;
import org.tiltmap.mount.Rows;
import org.tiltmap.place.Place;
import org.tiltmap.regression.TiltEstimate;
import org.tiltmap.scenario.Keys;
import org.tiltmap.scenario.Scenario;
import org.tiltmap.scenario.TrackKeys;
import org.tiltmap.sky.SkySampler;
import org.tiltmap.terrain.Ground;
import org.tiltmap.terrain.Horizon;

/** A scenario made ready for use: its models are built once and then serve every site and cell. */
public record Study(
        SkySampler sampler,
        Collector collector,
        Rows rows,
        Mount oneAxis,
        Facing facing,
        Quantity objective,
        TiltEstimate regression,
        TiltSearch search,
        DriveLoss oneAxisDrive,
        DriveLoss twoAxesDrive) {

    /** The caller loads the models that the scenario names. */
    public static Study of(Scenario scenario, Optional<CircuitModel> module, TiltEstimate regression, Notices notices) {
        Mount oneAxis = new Mount.OneAxis(scenario.get(Keys.MAX_ANGLE), scenario.rows());
        return new Study(
                scenario.sampler(),
                scenario.collector(module),
                scenario.rows(),
                oneAxis,
                scenario.get(Keys.AZIMUTH),
                scenario.get(Keys.OBJECTIVE),
                regression,
                new TiltSearch(scenario.get(Keys.OPTIMIZER), scenario.get(Keys.SEED), notices),
                DriveLoss.of(oneAxis, scenario.get(TrackKeys.LAYER_DRIVE)),
                DriveLoss.of(new Mount.TwoAxes(), scenario.get(TrackKeys.LAYER_DRIVE)));
    }

    /** One place, by the direct calculation. */
    public Assessment assess(Place place, Climate climate, Horizon horizon, Ground ground) {
        return new Assessment(
                this,
                new DirectExposure(this, place, climate, sampler.year(place.latitudeDeg(), climate), horizon),
                ground);
    }
}
