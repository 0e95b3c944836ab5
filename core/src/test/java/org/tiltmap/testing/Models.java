package org.tiltmap.testing;

import java.util.Optional;
import org.tiltmap.core.scenario.Scenario;
import org.tiltmap.core.simulation.point.SimulationModel;
import org.tiltmap.core.simulation.regression.TiltRegression;
import org.tiltmap.core.support.Notices;

/** The simulation of a scenario that names no fitted model. */
public final class Models {
    private Models() {}

    public static SimulationModel of(Scenario scenario) {
        return SimulationModel.of(scenario, Optional.empty(), TiltRegression.WORLD, new Notices());
    }
}
